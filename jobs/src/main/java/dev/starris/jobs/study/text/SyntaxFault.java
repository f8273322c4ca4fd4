package dev.starris.jobs.study.text;

import java.util.List;
import java.util.regex.Pattern;

/** A parser's complaint, put in the author's terms where it comes from a common slip. */
record SyntaxFault(int line, String reason) {
  private static final Pattern STRING_OR_COMMENT = Pattern.compile("\"[^\"]*\"|(#|//).*");
  private static final Pattern BARE_RANGE = Pattern.compile("\\d\\s*(dBm?|m)?\\s*:\\s*-?\\d");
  private static final Pattern BARE_COMMA =
      Pattern.compile("^[^\\[]*[=:][^\\[]*\\w,\\s*[-\\w][^=:{]*$");

  /** A slip that shows in one line, and its cure. */
  private record Slip(Pattern sign, String cure) {
    Slip(String sign, String cure) {
      this(Pattern.compile(sign), cure);
    }
  }

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("^\\s*%", "a comment starts with #"),
          new Slip(
              "(?i)\\b(maximize|minimize|subject-to)\\b|[<>]",
              "each formula needs quotes, and several stand in brackets, as in [\"rate >= 1\", \"power <= 2\"]"),
          new Slip(
              "]\\s*[A-Za-z]+[\\s}]*$",
              "each item takes its unit, as in [0 dB, 5 dB]; or write \"0:5:10 dB\""),
          new Slip("\\\\", "a path needs quotes and forward slashes, as in \"C:/data/a.mat\""),
          new Slip("\\d\\s*\\^", "write a power of ten as in 1e4"));

  static SyntaxFault explain(List<String> lines, int line, String complaint) {
    if (BARE_RANGE.matcher(code(lines, line)).find()) {
      return new SyntaxFault(line, "a range needs quotes, as in \"10:10:50\"");
    }
    // After a stray comma or a missing value, the parser stumbles only on the next line.
    for (int earlier = Math.min(line, lines.size()); earlier >= 1; earlier--) {
      String code = code(lines, earlier);
      for (Slip slip : SLIPS) {
        if (slip.sign.matcher(code).find()) {
          return new SyntaxFault(earlier, slip.cure);
        }
      }
      if (BARE_COMMA.matcher(code).find()) {
        return new SyntaxFault(
            earlier,
            "a number has no commas, as in 0.5 or 10000, and a list has brackets, as in [10, 20]");
      }
      if (code.strip().endsWith("=")) {
        return new SyntaxFault(earlier, "the value is missing: give one, or remove the line");
      }
      if (earlier < line && !code.isBlank()) {
        break;
      }
    }
    // The parser's words for an unclosed brace.
    return new SyntaxFault(
        line, complaint.contains("close parentheses") ? "a closing } is missing" : complaint);
  }

  private static String code(List<String> lines, int line) {
    String text = line >= 1 && line <= lines.size() ? lines.get(line - 1) : "";
    // A long line would make the patterns slow.
    return text.length() > 200 ? "" : STRING_OR_COMMENT.matcher(text).replaceAll("");
  }
}
