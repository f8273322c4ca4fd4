package dev.starris.jobs.study;

import com.typesafe.config.ConfigUtil;
import dev.starris.datasets.BadInputException;
import dev.starris.jobs.study.text.Entry;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.ValueType;
import dev.starris.jobs.study.value.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
      Key.axis(
          "designer",
          "designer",
          new ValueType<>(
              "set by the command line",
              String.class,
              ValueType.Notation.WORD,
              DesignerKeys::onlyOurs,
              UserDesigner::name,
              designer -> designer.equals(UserDesigner.NONE) ? null : designer.name()),
          UserDesigner.NONE.name());

  static final List<Key<?>> ALL = List.of(DESIGNER);

  private static final String GROUP = "designers";
  private static final String SCHEME = "scheme";
  private static final String TIMEOUT = "timeout";
  // A stored study has the next three as well.
  private static final String NAME = "name";
  private static final String FINGERPRINT = "fingerprint";
  private static final String POINTS = "points";

  private static final ValueType<SchemeChoice> RULE =
      Words.oneOf(
          SchemeChoice.ALL.stream().filter(scheme -> scheme.baseline() == null).toList(),
          SchemeChoice::name);
  private static final ValueType<Double> SECONDS = Numbers.real(0.001, 1e6);

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** Of two entries for one key, the later counts. */
  DesignerKeys(List<Entry> given) {
    given.stream().filter(DesignerKeys::owns).forEach(entry -> entries.put(entry.key(), entry));
    for (Entry entry : entries.values()) {
      String name = nameIn(entry);
      if (name.isEmpty()
          || !Set.of(SCHEME, TIMEOUT, NAME, FINGERPRINT, POINTS).contains(last(entry))) {
        throw new BadInputException(
            ("%s: unknown key '%s'; a study can set designers.NAME.scheme and designers.NAME.timeout."
                    + " Only the command line names a program or a file: --designer NAME=COMMAND or"
                    + " --designs NAME=FILE")
                .formatted(entry.where(), entry.key()));
      }
      schemes(name);
      timeout(name);
    }
  }

  static boolean owns(Entry entry) {
    return (entry.key() + ".").startsWith(GROUP + ".");
  }

  static boolean isUsers(Values point) {
    return !point.get(DESIGNER).equals(UserDesigner.NONE);
  }

  /** The study's values with one designer and one scheme, for each such pair that has rows. */
  List<Values> pairsWithSchemes(Values study) {
    List<Values> pairs = new ArrayList<>();
    for (UserDesigner designer : study.all(DESIGNER)) {
      Values own = study.with(DESIGNER, List.of(designer));
      for (SchemeChoice scheme :
          isUsers(own) ? schemes(designer.name()) : study.all(SurfaceKeys.SCHEMES)) {
        pairs.add(own.with(SurfaceKeys.SCHEMES, List.of(scheme)));
      }
    }
    return pairs;
  }

  /** How long the program of this name may take over one row. */
  Duration timeout(String name) {
    List<Double> seconds =
        read(name, TIMEOUT, "300", text -> SECONDS.parse().apply(text.replaceFirst("\\s*s$", "")));
    if (seconds.size() > 1) {
      throw refusal(name, TIMEOUT, "give one number of seconds");
    }
    return Duration.ofMillis(Math.round(1000 * seconds.get(0)));
  }

  /** The designers that {@link #render} wrote down. */
  List<UserDesigner> stored() {
    return entries.values().stream()
        .filter(entry -> last(entry).equals(NAME))
        .map(entry -> entry.items().get(0).text())
        .map(
            name ->
                new UserDesigner(
                    name,
                    read(name, FINGERPRINT, "", text -> text).get(0),
                    entries.containsKey(key(name, POINTS))
                        ? Set.copyOf(read(name, POINTS, "", text -> text))
                        : Set.of()))
        .toList();
  }

  String render(UserDesigner designer) {
    String name = designer.name();
    return line(name, NAME, List.of(name))
        + line(name, SCHEME, schemes(name).stream().map(SchemeChoice::name).toList())
        + line(name, TIMEOUT, List.of(Double.toString(timeout(name).toMillis() / 1000.0)))
        + line(name, FINGERPRINT, List.of(designer.fingerprint()))
        + line(name, POINTS, designer.onlyAt().stream().sorted().toList());
  }

  /** A line for each name that the study has keys for, and the command line has not given. */
  Stream<String> idleWarnings(Collection<UserDesigner> given) {
    return entries.values().stream()
        .filter(entry -> Set.of(SCHEME, TIMEOUT).contains(last(entry)))
        .filter(entry -> given.stream().noneMatch(it -> it.name().equalsIgnoreCase(nameIn(entry))))
        .map(
            entry ->
                "%s: %s has no effect without --designer %3$s=COMMAND or --designs %3$s=FILE"
                    .formatted(entry.where(), entry.key(), nameIn(entry)));
  }

  private List<SchemeChoice> schemes(String name) {
    return read(name, SCHEME, "es", RULE.parse());
  }

  private <T> List<T> read(String name, String word, String standard, Function<String, T> parse) {
    Entry entry = entries.get(key(name, word));
    if (entry == null) {
      return List.of(parse.apply(standard));
    }
    if (entry.items().isEmpty()) {
      throw refusal(name, word, "give a value, or remove the key");
    }
    try {
      return entry.items().stream().map(Entry.Item::text).map(parse).distinct().toList();
    } catch (IllegalArgumentException e) {
      throw refusal(name, word, String.valueOf(e.getMessage()));
    }
  }

  private BadInputException refusal(String name, String word, String reason) {
    Entry entry = entries.get(key(name, word));
    return new BadInputException(
        (entry == null ? "" : entry.where() + ": ") + key(name, word) + ": " + reason);
  }

  private static String line(String name, String word, List<String> values) {
    return values.isEmpty()
        ? ""
        : values.stream()
            .map(ConfigUtil::quoteString)
            .collect(
                Collectors.joining(", ", ConfigUtil.joinPath(GROUP, name, word) + " = [", "]\n"));
  }

  private static String key(String name, String word) {
    return GROUP + "." + name.toLowerCase(Locale.ROOT) + "." + word;
  }

  private static String nameIn(Entry entry) {
    int end = entry.key().lastIndexOf('.');
    return end > GROUP.length() ? entry.key().substring(GROUP.length() + 1, end) : "";
  }

  private static String last(Entry entry) {
    return entry.key().substring(entry.key().lastIndexOf('.') + 1);
  }

  private static UserDesigner onlyOurs(String text) {
    if (!text.equals(UserDesigner.NONE.name())) {
      throw new IllegalArgumentException(
          "only the command line adds a designer: give --designer NAME=COMMAND or --designs"
              + " NAME=FILE");
    }
    return UserDesigner.NONE;
  }
}
