package dev.starris.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of a formula: its tokens, its one spelling, and refusals that mark a place in it. */
public final class Source {
  /** The most characters in a formula, not counting spaces. */
  public static final int MAX_LENGTH = 1000;

  static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?");
  private static final Pattern SIGN =
      Pattern.compile("\\*\\*|\\.[*/^]|[<>=]=|[-+*/^()\\[\\],<>=−–×·≤≥]");

  /** As people type them in Python or MATLAB, or paste them from a paper. */
  private static final Map<String, String> OTHER_SIGNS =
      Map.ofEntries(
          Map.entry("**", "^"),
          Map.entry(".^", "^"),
          Map.entry(".*", "*"),
          Map.entry("./", "/"),
          Map.entry("−", "-"),
          Map.entry("–", "-"),
          Map.entry("×", "*"),
          Map.entry("·", "*"),
          Map.entry("≤", "<="),
          Map.entry("<", "<="),
          Map.entry("≥", ">="),
          Map.entry(">", ">="),
          Map.entry("=", "=="));

  /** A refusal shows so many characters on each side of its mark. */
  private static final int CONTEXT = 50;

  private final String text;
  final List<Token> tokens = new ArrayList<>();

  /** Splits the text into tokens, or refuses it. */
  public Source(String text) {
    this.text = text;
    int length = 0;
    for (int place = skipSpace(0); place < text.length(); ) {
      int end = read(place);
      length += end - place;
      if (length > MAX_LENGTH) {
        throw refusal(
            place,
            "a formula may have at most " + MAX_LENGTH + " characters: use sum, or constants");
      }
      place = skipSpace(end);
    }
    tokens.add(new Token(Token.Kind.END, "", text.stripTrailing().length()));
  }

  /** The same for all ways to space the formula, and to type its signs. */
  public String spelling() {
    StringBuilder spelled = new StringBuilder();
    boolean afterValue = false;
    for (Token token : tokens) {
      boolean word = token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.NUMBER;
      boolean between = afterValue && token.text().matches("[-+*/]|[<>=]=");
      spelled
          .append(between || (afterValue && word) ? " " : "")
          .append(token.text())
          .append(between || token.is(",") ? " " : "");
      afterValue = word || token.is(")") || token.is("]");
    }
    return spelled.toString();
  }

  public boolean mentions(String name) {
    return tokens.stream().anyMatch(token -> token.text().equals(name));
  }

  IllegalArgumentException refusal(int place, String reason) {
    int from = Math.max(0, place - CONTEXT);
    int to = Math.min(text.length(), place + CONTEXT);
    String lead = from > 0 ? "  ..." : "  ";
    return new IllegalArgumentException(
        reason
            + "\n"
            + lead
            + text.substring(from, to).replaceAll("[\\p{Cntrl}\\p{Z}\\p{Cf}]", " ")
            + (to < text.length() ? "...\n" : "\n")
            + " ".repeat(lead.length() + place - from)
            + "^");
  }

  private int skipSpace(int place) {
    return place + match(SPACE, place).length();
  }

  /** Adds the token at this place, and returns where it ends. */
  private int read(int place) {
    for (Token.Kind kind : List.of(Token.Kind.NUMBER, Token.Kind.NAME, Token.Kind.SIGN)) {
      String found =
          match(kind == Token.Kind.NUMBER ? NUMBER : kind == Token.Kind.NAME ? NAME : SIGN, place);
      if (!found.isEmpty()) {
        tokens.add(new Token(kind, OTHER_SIGNS.getOrDefault(found, found), place));
        return place + found.length();
      }
    }
    throw refusal(
        place,
        "a formula has only numbers, names, + - * / ^, brackets and <= or >=, and not this sign");
  }

  private String match(Pattern pattern, int place) {
    Matcher matcher = pattern.matcher(text).region(place, text.length());
    return matcher.lookingAt() ? matcher.group() : "";
  }
}
