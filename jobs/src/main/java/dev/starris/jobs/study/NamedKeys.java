package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Words.flag;

import dev.starris.jobs.study.value.ValueType;
import dev.starris.model.Aim;
import dev.starris.model.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The keys {@code constants.NAME} and {@code unknowns.NAME.*}. Users choose those names, so a key
 * is made when a study has it. It has no effect where no formula uses its name, unless it is a
 * constant that tells {@link ChannelCases} apart.
 */
final class NamedKeys {
  static final String CONSTANTS = "constants.";
  private static final String UNKNOWNS = "unknowns.";
  private static final Pattern CONSTANT = Pattern.compile("constants\\.([^.]+)");
  private static final Pattern UNKNOWN = Pattern.compile("unknowns\\.([^.]+)\\.(from|to|per-user)");
  private static final ValueType<Double> NUMBER = real(-1e100, 1e100);

  private NamedKeys() {}

  static boolean owns(Key<?> key) {
    return key.name().startsWith(CONSTANTS) || key.name().startsWith(UNKNOWNS);
  }

  /** Empty if the path is in neither group. */
  static Optional<Key<?>> find(String path) {
    Matcher constant = CONSTANT.matcher(path);
    Matcher unknown = UNKNOWN.matcher(path);
    if (constant.matches()) {
      // Refuses a name that a formula cannot have.
      Aim.maximize("").withConstant(constant.group(1), 0);
      return Optional.of(constant(constant.group(1)));
    }
    if (unknown.matches()) {
      String name = new Unknown(unknown.group(1), 0, 1, false).name();
      return Optional.of(
          unknown.group(2).equals("per-user") ? perUser(name) : limit(name, unknown.group(2)));
    }
    if ((path + ".").startsWith(CONSTANTS) || (path + ".").startsWith(UNKNOWNS)) {
      throw new IllegalArgumentException(
          "write a constant as in constants.penalty = 0.5, and an unknown as in"
              + " unknowns.x { from = 0, to = 1, per-user = true }");
    }
    return Optional.empty();
  }

  /** The constants that the point's formulas use, in the order of their names. */
  static Map<String, Double> constants(Values point) {
    Map<String, Double> constants = new TreeMap<>();
    for (String name : names(point, CONSTANT)) {
      point.all(constant(name)).forEach(value -> constants.put(name, value));
    }
    return constants;
  }

  static Aim addTo(Aim statement, Values point) {
    Aim aim = statement;
    for (Map.Entry<String, Double> constant : constants(point).entrySet()) {
      aim = aim.withConstant(constant.getKey(), constant.getValue());
    }
    for (String name : names(point, UNKNOWN)) {
      if (statement.mentions(name) || !point.isDefault(limit(name, "from"))) {
        aim =
            aim.withUnknown(
                new Unknown(
                    name,
                    limitAt(point, name, "from"),
                    limitAt(point, name, "to"),
                    point.get(perUser(name))));
      }
    }
    return aim;
  }

  /** The point with those constants and unknowns of its study too that no formula of it uses. */
  static Values withUnused(Values point, Values study) {
    Values all = point;
    for (Key<?> key : study.named()) {
      all = copied(key, study, all);
    }
    return all;
  }

  private static <T> Values copied(Key<T> key, Values from, Values to) {
    return to.with(key, from.all(key));
  }

  private static double limitAt(Values point, String name, String end) {
    if (point.isDefault(limit(name, end))) {
      throw new IllegalArgumentException(
          "the unknown %s needs both limits: set unknowns.%1$s.%s".formatted(name, end));
    }
    return point.get(limit(name, end));
  }

  private static List<String> names(Values values, Pattern group) {
    return values.named().stream()
        .map(key -> group.matcher(key.name()))
        .filter(Matcher::matches)
        .map(found -> found.group(1))
        .distinct()
        .toList();
  }

  private static Key<Double> constant(String name) {
    return Key.axis(CONSTANTS + name, CONSTANTS + name, NUMBER)
        .when(point -> FormulaKeys.reads(point, name) || ChannelCases.haveFiles(point));
  }

  private static Key<Double> limit(String name, String end) {
    return usedAs(name, Key.fixed(UNKNOWNS + name + "." + end, NUMBER));
  }

  private static Key<Boolean> perUser(String name) {
    return usedAs(name, Key.fixed(UNKNOWNS + name + ".per-user", flag(), "false"));
  }

  private static <T> Key<T> usedAs(String name, Key<T> key) {
    return key.when(point -> FormulaKeys.reads(point, name));
  }
}
