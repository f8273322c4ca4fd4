package dev.starris.jobs.study.text;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a figure's label have TeX's single backslashes, as in "$\alpha$". HOCON would refuse that
 * one, and would read "$\theta$" as a tab and "heta".
 */
final class LabelBackslashes {
  private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";

  /** A label's key, and its string or its list of them. Triple quotes need no help. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)\\b(?:label|title|names)\\h*+[=:]\\h*+(?:S|\\[(?:S|[^\"\\]]++)*+\\])(?!\")"
              .replace("S", "(?!\"\"\")" + STRING));

  private static final Pattern MATHEMATICS = Pattern.compile("\\$[^$\"\\n]*+\\$");

  private LabelBackslashes() {}

  static String doubled(String text) {
    return replaced(
        LABEL,
        text,
        label -> replaced(MATHEMATICS, label, math -> math.replaceAll("\\\\{1,2}", "\\\\\\\\")));
  }

  private static String replaced(Pattern pattern, String text, UnaryOperator<String> change) {
    return pattern
        .matcher(text)
        .replaceAll(found -> Matcher.quoteReplacement(change.apply(found.group())));
  }
}
