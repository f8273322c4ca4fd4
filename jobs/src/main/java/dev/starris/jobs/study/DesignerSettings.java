package dev.starris.jobs.study;

import dev.starris.jobs.study.text.Entry;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.ValueType;
import dev.starris.jobs.study.value.Words;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The keys that a user can set for the designer of one name. Each is checked when it is read. */
record DesignerSettings(DesignerEntries entries, String name) {
  static final ValueType<Long> COUNT = Numbers.wholeLong(1, Integer.MAX_VALUE);

  private static final String SCHEME = "scheme";
  private static final String TIMEOUT = "timeout";
  private static final String REALIZATIONS = "realizations";
  private static final Pattern WORD =
      Pattern.compile("scheme|timeout|realizations|parameters\\.[A-Za-z_][\\w-]{0,39}");

  private static final ValueType<SchemeChoice> RULE =
      Words.oneOf(
          SchemeChoice.ALL.stream().filter(scheme -> scheme.baseline() == null).toList(),
          SchemeChoice::name);
  private static final ValueType<Double> SECONDS = Numbers.real(0.001, 1e6);

  static boolean includes(Entry entry) {
    return WORD.matcher(DesignerEntries.wordIn(entry)).matches();
  }

  List<SchemeChoice> schemes() {
    List<SchemeChoice> given =
        entries.list(name, SCHEME, item -> List.of(RULE.parse().apply(item.text())));
    return given.isEmpty() ? List.of(RULE.parse().apply("es")) : given;
  }

  /** How long its program may take over one row. */
  Duration timeout() {
    double seconds =
        entries
            .one(name, TIMEOUT, text -> SECONDS.parse().apply(text.replaceFirst("\\s*s$", "")))
            .orElse(300.0);
    return Duration.ofMillis(Math.round(1000 * seconds));
  }

  Optional<Long> realizations() {
    return entries.one(name, REALIZATIONS, COUNT.parse());
  }

  /** Each combination of its parameters' values. */
  List<Parameters> combinations() {
    List<Parameters> all = List.of(Parameters.NONE);
    for (Map.Entry<String, List<Object>> parameter : parameters().entrySet()) {
      String key = parameter.getKey();
      if ((long) all.size() * parameter.getValue().size() > Sweep.MAX_POINTS) {
        throw entries.refusal(
            name,
            Parameters.PREFIX + key,
            "the parameters multiply to more than "
                + Sweep.MAX_POINTS
                + " points: split the study");
      }
      all =
          all.stream()
              .flatMap(some -> parameter.getValue().stream().map(value -> some.with(key, value)))
              .toList();
    }
    return all;
  }

  /** The values of all keys in canonical form, by the words after the designer's name. */
  Map<String, List<String>> spelled() {
    Map<String, List<String>> lines = new LinkedHashMap<>();
    lines.put(SCHEME, schemes().stream().map(SchemeChoice::name).toList());
    lines.put(TIMEOUT, List.of(Double.toString(timeout().toMillis() / 1000.0)));
    lines.put(REALIZATIONS, realizations().stream().map(String::valueOf).toList());
    parameters()
        .forEach(
            (key, values) ->
                lines.put(
                    Parameters.PREFIX + key, values.stream().map(Parameters::spelled).toList()));
    return lines;
  }

  private Map<String, List<Object>> parameters() {
    Map<String, List<Object>> values = new TreeMap<>();
    entries
        .words(name)
        .filter(word -> word.startsWith(Parameters.PREFIX))
        .forEach(
            word ->
                values.put(
                    word.substring(Parameters.PREFIX.length()),
                    entries.list(name, word, Parameters::read)));
    return values;
  }
}
