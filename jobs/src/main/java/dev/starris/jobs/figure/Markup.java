package dev.starris.jobs.figure;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Plain text in the markup languages. In a figure, a lone M or N is set as a symbol. */
public final class Markup {
  private static final Pattern SYMBOL = Pattern.compile("\\b[MN]\\b");
  private static final Pattern UNIT = Pattern.compile("(?<=\\d) (?=dB|bit/s|m\\b)");

  private Markup() {}

  /** For the content or a quoted attribute of an XML or HTML element. */
  public static String xml(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String svg(String text) {
    return SYMBOL.matcher(xml(text)).replaceAll("<tspan font-style=\"italic\">$0</tspan>");
  }

  static String tex(String text) {
    String escaped =
        printable(text).codePoints().mapToObj(Markup::tex).collect(Collectors.joining());
    String unbroken = UNIT.matcher(escaped.replace(" = ", "~=~")).replaceAll("~");
    return SYMBOL.matcher(unbroken).replaceAll("\\$$0\\$");
  }

  private static String tex(int character) {
    return switch (character) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(character);
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<', '>', '|' -> "$" + Character.toString(character) + "$";
      case '−' -> "$-$";
      default -> Character.toString(character);
    };
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }
}
