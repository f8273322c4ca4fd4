package dev.starris.jobs.study;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.study.text.Entry;
import dev.starris.jobs.study.value.ValueType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The axis of designers, and a study's keys {@code designers.NAME.*}. Users choose those names, so
 * these keys are read here and not listed in {@link Keys}.
 */
final class DesignerKeys {
  static final Key<UserDesigner> DESIGNER =
      derived(
          "designer",
          UserDesigner.NONE,
          UserDesigner::name,
          "only the command line adds a designer: give --designer NAME=COMMAND or --designs NAME=FILE");

  static final Key<Parameters> PARAMETERS =
      derived(
          "parameters",
          Parameters.NONE,
          Parameters::text,
          "give a designer's parameters as designers.NAME.parameters.X");

  static final List<Key<?>> ALL = List.of(DESIGNER, PARAMETERS);

  /** No key of a study: the sweep notes here the most realizations that a point's designer gets. */
  static final Key<Long> LIMIT =
      Key.free("designers.realizations", DesignerSettings.COUNT, String.valueOf(Integer.MAX_VALUE));

  // A stored study has these four beside the user's keys.
  private static final String NAME = "name";
  private static final String FINGERPRINT = "fingerprint";
  private static final String POINTS = "points";
  private static final String ONCE = "once";

  private final DesignerEntries entries;

  DesignerKeys(List<Entry> given) {
    entries = new DesignerEntries(given);
    for (Entry entry : entries.all().toList()) {
      String word = DesignerEntries.wordIn(entry);
      if (!DesignerSettings.includes(entry)
          && !Set.of(NAME, FINGERPRINT, POINTS, ONCE).contains(word)) {
        throw new BadInputException(
            ("%s: unknown key '%s'; under designers.NAME a study can set scheme, timeout, realizations and"
                    + " parameters.X, where X has up to 40 letters, digits, - and _. Only the command line names a program or a"
                    + " file: --designer NAME=COMMAND or --designs NAME=FILE")
                .formatted(entry.where(), entry.key()));
      }
    }
    for (String name : entries.all().map(DesignerEntries::nameIn).distinct().toList()) {
      // Reading all its keys refuses the wrong ones, whether or not the designer is given.
      render(new UserDesigner(name, "", Set.of()));
    }
  }

  static boolean owns(Entry entry) {
    return DesignerEntries.owns(entry);
  }

  static boolean isUsers(Values point) {
    return !point.get(DESIGNER).equals(UserDesigner.NONE);
  }

  /** The study's values for each designer, with each of its schemes and sets of parameters. */
  List<Values> pairsWithSchemes(Values study) {
    List<Values> pairs = new ArrayList<>();
    for (UserDesigner designer : study.all(DESIGNER)) {
      Values own = study.with(DESIGNER, List.of(designer));
      if (isUsers(own)) {
        pairs.addAll(ofDesigner(own, designer.name()));
      } else {
        study
            .all(SurfaceKeys.SCHEMES)
            .forEach(scheme -> pairs.add(own.with(SurfaceKeys.SCHEMES, List.of(scheme))));
      }
    }
    return pairs;
  }

  private List<Values> ofDesigner(Values study, String name) {
    DesignerSettings own = new DesignerSettings(entries, name);
    Values limited = study.with(LIMIT, own.realizations().map(List::of).orElse(LIMIT.defaults()));
    List<Values> points = new ArrayList<>();
    for (SchemeChoice scheme : own.schemes()) {
      for (Parameters parameters : own.combinations()) {
        points.add(
            limited
                .with(SurfaceKeys.SCHEMES, List.of(scheme))
                .with(PARAMETERS, List.of(parameters)));
      }
    }
    return points;
  }

  /** How long the program of this name may take over one row. */
  Duration timeout(String name) {
    return new DesignerSettings(entries, name).timeout();
  }

  /** The columns of all designers' parameters. */
  Stream<String> parameterColumns() {
    return entries
        .all()
        .map(DesignerEntries::wordIn)
        .filter(word -> word.startsWith(Parameters.PREFIX));
  }

  /** The designers that {@link #render} wrote down. */
  List<UserDesigner> stored() {
    return entries
        .all()
        .filter(entry -> DesignerEntries.wordIn(entry).equals(NAME))
        .map(entry -> entry.items().get(0).text())
        .map(
            name ->
                new UserDesigner(
                    name,
                    entries.one(name, FINGERPRINT, text -> text).orElse(""),
                    Set.copyOf(entries.list(name, POINTS, item -> List.of(item.text()))),
                    entries.words(name).noneMatch(ONCE::equals)))
        .toList();
  }

  String render(UserDesigner designer) {
    String name = designer.name();
    Map<String, List<String>> lines = new LinkedHashMap<>();
    lines.put(NAME, List.of(name));
    lines.putAll(new DesignerSettings(entries, name).spelled());
    lines.put(FINGERPRINT, List.of(designer.fingerprint()));
    lines.put(POINTS, designer.onlyAt().stream().sorted().toList());
    lines.put(ONCE, designer.forEachMethod() ? List.of() : List.of("true"));
    return lines.entrySet().stream()
        .map(line -> DesignerEntries.line(name, line.getKey(), line.getValue()))
        .collect(Collectors.joining());
  }

  /** A line for each name that the study has keys for, and the command line has not given. */
  Stream<String> idleWarnings(Collection<UserDesigner> given) {
    return entries
        .all()
        .filter(DesignerSettings::includes)
        .filter(
            entry ->
                given.stream()
                    .noneMatch(it -> it.name().equalsIgnoreCase(DesignerEntries.nameIn(entry))))
        .map(
            entry ->
                "%s: %s has no effect without --designer %3$s=COMMAND or --designs %3$s=FILE"
                    .formatted(entry.where(), entry.key(), DesignerEntries.nameIn(entry)));
  }

  /** An axis that no study sets, and whose column is null for starris's own designs. */
  private static <T> Key<T> derived(String name, T none, Function<T, String> text, String refusal) {
    Function<String, T> onlyNone =
        typed -> {
          if (!typed.equals(text.apply(none))) {
            throw new IllegalArgumentException(refusal);
          }
          return none;
        };
    return Key.axis(
        name,
        name,
        new ValueType<>(
            "set by the command line",
            String.class,
            ValueType.Notation.WORD,
            onlyNone,
            text,
            value -> value.equals(none) ? null : text.apply(value)),
        text.apply(none));
  }
}
