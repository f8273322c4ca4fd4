package dev.starris.jobs.study.text;

import dev.starris.datasets.ByteSource;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a user wrote for one key, not yet understood.
 *
 * @param key the full path, as {@link #spelled}
 * @param items the value, or the items of a list; empty for an empty list
 * @param file the file that it stands in; null for the command line
 * @param where the file and line, or the argument, for messages
 */
public record Entry(String key, List<Item> items, @Nullable ByteSource file, String where) {
  /** A key's path in lower case, except for the names that a user chooses within it. */
  public static String spelled(String path) {
    String[] words = path.split("\\.", -1);
    for (int i = 0; i < words.length; i++) {
      boolean figure = i == 2 && words[1].equals("figures");
      boolean parameter = i == 3 && words[0].equals("designers") && words[2].equals("parameters");
      if (figure || parameter) {
        continue;
      }
      if (i != 1 || !List.of("constants", "unknowns").contains(words[0])) {
        words[i] = words[i].toLowerCase(Locale.ROOT);
      }
    }
    return String.join(".", words);
  }

  /**
   * One value, with its place and the whole line that it stands on.
   *
   * @param nested whether it is a list inside the list; its text is then "[a, b]"
   */
  public record Item(String text, String where, String line, boolean nested) {
    public Item(String text, String where, String line) {
      this(text, where, line, false);
    }

    /** These items as one list inside a list. */
    public static Item nesting(List<Item> items, String where, String line) {
      return new Item(items.stream().map(Item::text).toList().toString(), where, line, true);
    }
  }
}
