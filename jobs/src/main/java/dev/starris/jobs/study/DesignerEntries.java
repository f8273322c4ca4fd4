package dev.starris.jobs.study;

import com.typesafe.config.ConfigUtil;
import dev.starris.datasets.BadInputException;
import dev.starris.jobs.study.text.Entry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study has written under {@code designers.NAME}, by the designer's name and a word. */
final class DesignerEntries {
  private static final String GROUP = "designers";
  private static final Pattern KEY = Pattern.compile(GROUP + "\\.([^.]+)\\.(.+)");

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** Of two entries for one key, the later counts. */
  DesignerEntries(List<Entry> given) {
    given.stream().filter(DesignerEntries::owns).forEach(entry -> entries.put(entry.key(), entry));
    entries
        .values()
        .removeIf(entry -> entry.items().size() == 1 && entry.items().get(0).text().equals("null"));
  }

  static boolean owns(Entry entry) {
    return (entry.key() + ".").startsWith(GROUP + ".");
  }

  Stream<Entry> all() {
    return entries.values().stream();
  }

  /** In lower case; empty if the key has none. */
  static String nameIn(Entry entry) {
    Matcher key = KEY.matcher(entry.key());
    return key.matches() ? key.group(1) : "";
  }

  /** All that follows the name. */
  static String wordIn(Entry entry) {
    Matcher key = KEY.matcher(entry.key());
    return key.matches() ? key.group(2) : "";
  }

  Stream<String> words(String name) {
    return all().filter(entry -> nameIn(entry).equalsIgnoreCase(name)).map(DesignerEntries::wordIn);
  }

  /** The distinct values of a key; none if the study lacks it. */
  <T> List<T> list(String name, String word, Function<Entry.Item, List<T>> parse) {
    Entry entry = entries.get(key(name, word));
    if (entry == null) {
      return List.of();
    }
    if (entry.items().isEmpty()) {
      throw refusal(name, word, "give a value, or remove the key");
    }
    try {
      return entry.items().stream().map(parse).flatMap(List::stream).distinct().toList();
    } catch (IllegalArgumentException e) {
      throw refusal(name, word, String.valueOf(e.getMessage()));
    }
  }

  <T> Optional<T> one(String name, String word, Function<String, T> parse) {
    List<T> values = list(name, word, item -> List.of(parse.apply(item.text())));
    if (values.size() > 1) {
      throw refusal(name, word, "give one number");
    }
    return values.stream().findFirst();
  }

  BadInputException refusal(String name, String word, String reason) {
    Entry entry = entries.get(key(name, word));
    return new BadInputException(
        (entry == null ? "" : entry.where() + ": ") + key(name, word) + ": " + reason);
  }

  /** A line of a study file; none without values. */
  static String line(String name, String word, List<String> values) {
    String path = ConfigUtil.joinPath(GROUP, name) + "." + word;
    return values.isEmpty()
        ? ""
        : values.stream()
            .map(ConfigUtil::quoteString)
            .collect(Collectors.joining(", ", path + " = [", "]\n"));
  }

  private static String key(String name, String word) {
    return GROUP + "." + name.toLowerCase(Locale.ROOT) + "." + word;
  }
}
