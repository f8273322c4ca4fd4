package dev.starris.jobs.figure;

import dev.starris.jobs.study.value.MathSymbols;
import dev.starris.jobs.study.value.Mathematics;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A figure's texts in the markup languages. They are plain, but for a lone M or N, which is set as
 * a symbol, and for what {@link #withMathematics} has marked.
 */
public final class Markup {
  private static final Pattern SYMBOL = Pattern.compile("\\b[MN]\\b");
  private static final Pattern UNIT = Pattern.compile("(?<=\\d) (?=dB|bit/s|m\\b)");

  // Characters that stand for nothing in Unicode: a mark around mathematics, and a space within it,
  // at which no line is broken.
  private static final String MARK = "\uFDD0";
  private static final String SPACE = "\uFDD1";

  private static final String DIGITS = "0123456789+−()";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎";

  private Markup() {}

  /** A label in which {@link Mathematics} stands between dollar signs, as a figure's text. */
  public static String withMathematics(String label) {
    return alternating(
        label.split("\\$", -1),
        text -> text,
        math -> math.isBlank() ? "" : MARK + math.replace(" ", SPACE) + MARK);
  }

  /** For the content or a quoted attribute of an XML or HTML element. */
  public static String xml(String text) {
    return plain(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** With mathematics in the characters of Unicode, for a place that takes no markup. */
  public static String plain(String text) {
    return rendered(text, words -> words, Markup::plain);
  }

  static String svg(String text) {
    return rendered(
        text,
        words -> SYMBOL.matcher(xml(words)).replaceAll("<tspan font-style=\"italic\">$0</tspan>"),
        Markup::svg);
  }

  static String tex(String text) {
    return rendered(text, Markup::plainTex, math -> "$" + math.tex() + "$");
  }

  private static String rendered(
      String text, UnaryOperator<String> words, Function<Mathematics, String> math) {
    return alternating(
        text.replaceAll("\\p{Cntrl}", " ").split(MARK, -1),
        words,
        source -> math.apply(Mathematics.parse(source.replace(SPACE, " "))));
  }

  private static String alternating(
      String[] parts, UnaryOperator<String> even, UnaryOperator<String> odd) {
    return IntStream.range(0, parts.length)
        .mapToObj(i -> (i % 2 == 0 ? even : odd).apply(parts[i]))
        .collect(Collectors.joining());
  }

  private static String plain(Mathematics math) {
    StringBuilder text = new StringBuilder();
    int height = 0;
    for (Mathematics.Run run : math.runs()) {
      int digit = DIGITS.indexOf(run.text());
      if (run.height() != 0 && digit >= 0) {
        text.append((run.height() > 0 ? RAISED : LOWERED).charAt(digit));
      } else {
        text.append(
            run.height() == 0 || run.height() == height ? "" : run.height() > 0 ? "^" : "_");
        text.append(run.text());
      }
      height = run.height();
    }
    return text.toString();
  }

  /** Shifts by dy, which more programs know than baseline-shift. The last one undoes the others. */
  private static String svg(Mathematics math) {
    StringBuilder markup = new StringBuilder();
    int height = 0;
    for (Mathematics.Run run : math.runs()) {
      markup.append("<tspan").append(run.italic() ? " font-style=\"italic\"" : "");
      markup.append(run.bold() ? " font-weight=\"bold\"" : "");
      markup
          .append(run.height() == 0 ? "" : " font-size=\"75%\"")
          .append(shift(height, run.height()));
      markup.append('>').append(xml(run.text())).append("</tspan>");
      height = run.height();
    }
    return markup + (height == 0 ? "" : "<tspan" + shift(height, 0) + ">\u200B</tspan>");
  }

  private static String shift(int from, int to) {
    return from == to ? "" : " dy=\"" + 4 * (from - to) + "\"";
  }

  private static String plainTex(String text) {
    String escaped = text.codePoints().mapToObj(Markup::tex).collect(Collectors.joining());
    String unbroken = UNIT.matcher(escaped.replace(" = ", "~=~")).replaceAll("~");
    return SYMBOL.matcher(unbroken).replaceAll("\\$$0\\$");
  }

  private static String tex(int character) {
    String itself = Character.toString(character);
    return switch (character) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + itself;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<', '>', '|' -> "$" + itself + "$";
      case '−' -> "$-$";
      default ->
          character < 128
              ? itself
              : MathSymbols.nameOf(itself).map(name -> "$\\" + name + "$").orElse(itself);
    };
  }
}
