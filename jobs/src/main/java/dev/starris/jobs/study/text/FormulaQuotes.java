package dev.starris.jobs.study.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds the quotes that a formula's author left out. Without them HOCON would refuse its signs, or
 * split it at a comma.
 */
final class FormulaQuotes {
  /** A formula's key, and a value without quotes or braces that ends with its line. */
  private static final Pattern BARE =
      Pattern.compile(
          "(?im)^(\\h*+(?:maximize|minimize|subject-to)\\h*+[=:]\\h*+)"
              + "([^\"{}$#\\\\\\n]++)(?=#|$)");

  private FormulaQuotes() {}

  /** Line numbers stay as they are. */
  static String added(String text) {
    return BARE.matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(found.group(1) + quoted(found.group(2))));
  }

  private static String quoted(String typed) {
    String value = typed.replaceFirst("//.*", "").strip().replaceFirst(",$", "");
    if (!value.startsWith("[")) {
      return item(value);
    }
    if (!value.endsWith("]")) {
      return typed;
    }
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 1;
    for (int at = 1; at < value.length(); at++) {
      char sign = value.charAt(at);
      if (at == value.length() - 1 || (sign == ',' && depth == 0)) {
        items.add(item(value.substring(start, at).strip()));
        start = at + 1;
      }
      depth += "([".indexOf(sign) >= 0 ? 1 : ")]".indexOf(sign) >= 0 ? -1 : 0;
    }
    return "[" + String.join(", ", items) + "]";
  }

  private static String item(String formula) {
    return formula.isEmpty() ? "" : '"' + formula.replaceFirst("^'(.*)'$", "$1") + '"';
  }
}
