package dev.starris.internal.formula;

/**
 * A number, a name or a sign of a formula.
 *
 * @param text with other ways to type a sign replaced by the usual one
 * @param place of its first character
 */
record Token(Kind kind, String text, int place) {
  enum Kind {
    NUMBER,
    NAME,
    SIGN,
    END
  }

  boolean is(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  String quoted() {
    return kind == Kind.END ? "the end" : '"' + text + '"';
  }
}
