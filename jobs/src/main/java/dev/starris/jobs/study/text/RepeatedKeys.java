package dev.starris.jobs.study.text;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the values that a later one of the same key undoes. HOCON's parser drops them without a
 * trace, so the text is parsed once more with each assignment under a key of its own: {@code a = 1}
 * becomes {@code a."#17" = 1}, where 17 is its place in the text.
 */
final class RepeatedKeys {
  private static final Pattern STRING_COMMENT_OR_SIGN =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|(?:#|//)[^\n]*+"
              + "|(?<!\\h)\\h*+(\\+=|[=:])(?!\\s*+\\{)");
  private static final String MARK = "#";

  private final String file;

  /** For each key, its values by their place in the text. */
  private final Map<String, NavigableMap<Integer, ConfigValue>> assignments = new TreeMap<>();

  RepeatedKeys(String file, String text) {
    this.file = file;
    Includer nothing = new Includer(file, path -> ConfigFactory.empty().root());
    try {
      String marked = STRING_COMMENT_OR_SIGN.matcher(text).replaceAll(RepeatedKeys::marked);
      collect(
          "",
          ConfigFactory.parseString(marked, ConfigParseOptions.defaults().setIncluder(nothing))
              .root());
    } catch (ConfigException | StackOverflowError tooUnusual) {
      // The file itself is valid, so it only goes without these warnings.
    }
  }

  /** Of the command line's entries. A null only brings back the default, so nothing is lost. */
  static List<String> among(List<Entry> entries) {
    Map<String, Entry> latest = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    for (Entry entry : entries) {
      Entry earlier = latest.put(entry.key(), entry);
      if (earlier != null
          && !texts(earlier).equals(texts(entry))
          && !texts(earlier).equals(List.of("null"))) {
        warnings.add(twice(entry.key(), earlier.where(), entry.where()));
      }
    }
    return warnings;
  }

  /**
   * A line for each key. A value with a substitution may build on the one before, and is spared.
   */
  List<String> withinFile() {
    List<String> warnings = new ArrayList<>();
    assignments.forEach(
        (key, byPlace) -> {
          List<ConfigValue> values = List.copyOf(byPlace.values());
          ConfigValue last = values.get(values.size() - 1);
          if (values.size() > 1 && isLiteral(last)) {
            warnings.add(twice(key, where(values.get(values.size() - 2)), where(last)));
          }
        });
    return warnings;
  }

  /**
   * Of the keys that this file sets, those that count from another file, which it includes later.
   */
  Stream<String> lostToIncludes(List<Entry> counted) {
    return counted.stream()
        .filter(entry -> entry.file() != null && !entry.file().name().equals(file))
        .flatMap(
            entry ->
                Stream.ofNullable(assignments.get(entry.key()))
                    .map(byPlace -> byPlace.lastEntry().getValue())
                    .filter(RepeatedKeys::isLiteral)
                    .map(
                        value ->
                            "%s: %s is set again by %s, which counts: put the include first"
                                .formatted(where(value), entry.key(), entry.where())));
  }

  private static String marked(MatchResult found) {
    String sign = found.group(1);
    String extension = "+=".equals(sign) ? " ${earlier} " : "";
    return Matcher.quoteReplacement(
        sign == null ? found.group() : ".\"" + MARK + found.start() + "\" =" + extension);
  }

  private void collect(String key, ConfigObject group) {
    group.forEach(
        (name, value) -> {
          if (name.matches(MARK + "\\d{1,9}")) {
            assignments
                .computeIfAbsent(key, unused -> new TreeMap<>())
                .put(Integer.valueOf(name.substring(MARK.length())), value);
          } else if (value instanceof ConfigObject inner) {
            collect(Entry.spelled(key.isEmpty() ? name : key + "." + name), inner);
          }
        });
  }

  private static boolean isLiteral(ConfigValue value) {
    return !value.render(ConfigRenderOptions.concise()).contains("${");
  }

  private String where(ConfigValue value) {
    return file + ":" + value.origin().lineNumber();
  }

  private static List<String> texts(Entry entry) {
    return entry.items().stream().map(Entry.Item::text).toList();
  }

  private static String twice(String key, String earlier, String later) {
    return "%s: %s is given twice, and this replaces %s. For both values, give one list, as in [a, b]"
        .formatted(later, key, earlier);
  }
}
