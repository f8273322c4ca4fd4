package dev.starris.datasets;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Lists folders in the order in which people number their files. */
public final class Folders {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private Folders() {}

  /** All but the hidden files, with draw_2 before draw_10. */
  public static List<ByteSource> list(ByteSource folder) throws IOException {
    return folder.children().stream()
        .filter(file -> !baseName(file).startsWith("."))
        .sorted(
            Comparator.comparing((ByteSource file) -> padded(file.name()))
                .thenComparing(ByteSource::name))
        .toList();
  }

  /** The file's name without its folder. */
  public static String baseName(ByteSource file) {
    String name = file.name();
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** The end of the name from its last dot on, in lower case; empty if it has no dot. */
  public static String extension(ByteSource file) {
    String name = baseName(file);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot).toLowerCase(Locale.ROOT);
  }

  private static String padded(String name) {
    return DIGITS
        .matcher(name)
        .replaceAll(run -> "0".repeat(Math.max(0, 20 - run.group().length())) + run.group());
  }
}
