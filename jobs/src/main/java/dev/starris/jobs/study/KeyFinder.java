package dev.starris.jobs.study;

import dev.starris.datasets.BadInputException;
import dev.starris.internal.formula.Typos;
import dev.starris.jobs.study.text.Entry;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the key that an entry names, or says which one its author probably meant. */
final class KeyFinder {
  /** The paper's symbols, which no spelling distance leads from. */
  private static final Map<String, String> SYMBOLS =
      Map.of("m", GeometryKeys.ELEMENTS.name(), "n", GeometryKeys.ANTENNAS.name());

  private KeyFinder() {}

  static Key<?> find(Entry entry) {
    return Keys.ALL.stream()
        .filter(key -> key.name().equals(entry.key()))
        .findAny()
        .or(() -> named(entry))
        .orElseThrow(() -> new BadInputException(entry.where() + ": " + complaint(entry.key())));
  }

  private static Optional<Key<?>> named(Entry entry) {
    try {
      return NamedKeys.find(entry.key()).or(() -> FigureKeys.find(entry.key()));
    } catch (IllegalArgumentException e) {
      throw new BadInputException(entry.where() + ": " + entry.key() + ": " + e.getMessage(), e);
    }
  }

  private static String complaint(String typed) {
    List<String> names = Keys.ALL.stream().map(Key::name).toList();
    List<String> members = names.stream().filter(name -> name.startsWith(typed + ".")).toList();
    if (!members.isEmpty()) {
      return typed + " is a group of keys; set " + String.join(" or ", members);
    }
    String nearest =
        Collections.min(
            names,
            Comparator.<String>comparingInt(name -> distanceToPath(typed, name))
                // A bare word fits each of its groups equally, and then the first key is meant.
                .thenComparingInt(name -> typed.contains(".") ? Typos.between(typed, name) : 0));
    int slips = Typos.allowedIn(lastWord(typed));
    boolean close = SYMBOLS.containsKey(typed) || distanceToPath(typed, nearest) <= slips;
    String advice = close ? "; did you mean '" + SYMBOLS.getOrDefault(typed, nearest) + "'?" : ";";
    return "unknown key '" + typed + "'" + advice + " docs/studies.md lists all keys";
  }

  /** The right last word in the wrong group, or in none, counts as one slip. */
  private static int distanceToPath(String typed, String name) {
    return Math.min(Typos.between(typed, name), 1 + Typos.between(lastWord(typed), lastWord(name)));
  }

  private static String lastWord(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }
}
