package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.jobs.study.value.ValueType;
import dev.starris.model.Aim;
import dev.starris.model.Objective;
import java.util.List;
import java.util.stream.Stream;

/** What is optimised, by name or as a formula, and under which constraints. */
final class FormulaKeys {
  static final Key<Objective> OBJECTIVE =
      Key.axis("objective", "objective", oneOf(Objective.class), "power");
  static final Key<String> MAXIMIZE = ofObjective("maximize");
  static final Key<String> MINIMIZE = ofObjective("minimize");
  static final Key<String> SUBJECT_TO = Key.list("subject-to", formula("constraints"));

  static final List<Key<?>> ALL = List.of(OBJECTIVE, MAXIMIZE, MINIMIZE, SUBJECT_TO);

  private FormulaKeys() {}

  /** Makes a formula the objective, unless the study has asked for another one too. */
  static void settleObjective(Draft draft) {
    requireFewConstraints(draft);
    Values study = draft.values();
    List<Key<String>> given =
        Stream.of(MAXIMIZE, MINIMIZE).filter(key -> !study.isDefault(key)).toList();
    boolean listed = study.all(OBJECTIVE).contains(Objective.FORMULA);
    if (given.size() > 1) {
      throw draft.refusal(
          "a study takes maximize or minimize, but not both: remove one, or set it to null",
          List.of(MAXIMIZE, MINIMIZE));
    }
    if (given.isEmpty() ? listed : study.all(given.get(0)).contains("")) {
      throw draft.refusal("the formula is missing: give it to maximize or minimize", ALL);
    }
    if (!given.isEmpty() && !listed) {
      if (draft.entry(OBJECTIVE).isPresent()) {
        throw draft.refusal(
            given.get(0).name()
                + " stands in place of objective: remove objective, or set it to null. To solve"
                + " both, add formula to its list, as in objective = [sum-rate, formula]",
            List.of(OBJECTIVE, given.get(0)));
      }
      draft.set(OBJECTIVE, Objective.FORMULA);
    }
  }

  /** Whether the point's objective or a constraint has this name in it. */
  static boolean reads(Values point, String name) {
    return statement(point).mentions(name);
  }

  /** The point's formulas, with their constants and unknowns. */
  static Aim aim(Values point) {
    return NamedKeys.addTo(statement(point), point);
  }

  /** The keys whose formula a refusal shows on its second line. */
  static List<Key<?>> quotedIn(String refusal, Values point) {
    List<String> shown =
        refusal.lines().skip(1).limit(1).map(line -> line.replace("...", "").strip()).toList();
    return Stream.of(MAXIMIZE, MINIMIZE, SUBJECT_TO)
        .filter(
            key -> point.all(key).stream().anyMatch(it -> shown.stream().anyMatch(it::contains)))
        .<Key<?>>map(key -> key)
        .toList();
  }

  private static Aim statement(Values point) {
    Objective objective = point.get(OBJECTIVE);
    Aim aim;
    if (objective != Objective.FORMULA) {
      aim = Aim.of(objective);
    } else if (point.isDefault(MINIMIZE)) {
      aim = Aim.maximize(point.get(MAXIMIZE));
    } else {
      aim = Aim.minimize(point.get(MINIMIZE));
    }
    for (String constraint : point.all(SUBJECT_TO)) {
      aim = aim.subjectTo(constraint);
    }
    return aim;
  }

  private static void requireFewConstraints(Draft draft) {
    if (draft.values().all(SUBJECT_TO).size() > Aim.MAX_STATEMENTS) {
      throw draft.refusal(
          "subject-to takes at most %s constraints: one such as rate >= 1 covers every user"
              .formatted(Aim.MAX_STATEMENTS),
          List.of(SUBJECT_TO));
    }
  }

  private static Key<String> ofObjective(String name) {
    return Key.axis(name, name, formula("a formula"), "")
        .when(
            point ->
                point.get(OBJECTIVE) == Objective.FORMULA
                    && name.equals("maximize") == point.isDefault(FormulaKeys.MINIMIZE));
  }

  private static ValueType<String> formula(String description) {
    return new ValueType<>(
        description, String.class, ValueType.Notation.WORD, Aim::spelling, it -> it, it -> it);
  }
}
