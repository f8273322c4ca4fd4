package dev.starris.datasets.sdpa;

import dev.starris.datasets.BadInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of an SDPA file that hold numbers, without punctuation, labels and comments. */
final class SdpaLines {
  private static final String SEPARATORS = " \t,;(){}[]\f\u001a\u00a0\ufeff";

  /** The last starts a label, as in "3 = mDIM". */
  private static final String COMMENT_MARKS = "\"*#%\u201c=";

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern EXTENSION = Pattern.compile("\\s*+\\*(INTEGER|RANK1)\\*?+\\s*+");
  private static final double LARGEST = 1e100;
  private static final int LONGEST_WORD = 1000;
  private static final int MAX_WORDS = 1_000_000;

  private final String name;
  private final Iterator<String> lines;
  private final List<String> words = new ArrayList<>();
  private int line;

  SdpaLines(String name, String text) {
    this.name = name;
    lines = text.lines().iterator();
  }

  /** Moves to the next line that is neither empty nor a comment; false at the end. */
  boolean advance() {
    words.clear();
    while (words.isEmpty() && lines.hasNext()) {
      line++;
      String text = lines.next();
      split(text);
      if (words.isEmpty() && EXTENSION.matcher(text).matches()) {
        throw refuse(
            "integer and rank-one constraints are not supported; delete this section to solve the relaxation");
      }
    }
    return !words.isEmpty();
  }

  int words() {
    return words.size();
  }

  boolean isNumber(int word) {
    return word < words.size() && NUMBER.matcher(normalized(word)).matches();
  }

  double number(int word, String meaning) {
    if (!isNumber(word)) {
      throw refuse(meaning + " must be a number, not " + quoted(word));
    }
    double value = Double.parseDouble(normalized(word));
    if (Math.abs(value) > LARGEST) {
      throw refuse(meaning + " must be at most 1e100 in size, not " + quoted(word));
    }
    return value;
  }

  /** MATLAB and NumPy write whole numbers as 1.0000000e+00, so that form counts too. */
  int integer(int word, String meaning, int least, int most) {
    double value = number(word, meaning);
    if (value != Math.rint(value) || value < least || value > most) {
      throw refuse(
          meaning
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not "
              + quoted(word));
    }
    return (int) value;
  }

  int line() {
    return line;
  }

  BadInputException refuse(String reason) {
    return new BadInputException(name + (line > 0 ? ", line " + line : "") + ": " + reason);
  }

  private void split(String text) {
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      boolean ends = i == text.length() || COMMENT_MARKS.indexOf(text.charAt(i)) >= 0;
      if (ends || SEPARATORS.indexOf(text.charAt(i)) >= 0) {
        if (i - start > LONGEST_WORD || words.size() > MAX_WORDS) {
          throw refuse("this line is too long to be part of an SDPA sparse file");
        }
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
      if (ends) {
        return;
      }
    }
  }

  /** With Fortran's exponent letter and the typographic minus in their usual forms. */
  private String normalized(int word) {
    return words.get(word).replace('D', 'e').replace('d', 'e').replace('\u2212', '-');
  }

  private String quoted(int word) {
    String text = words.get(word).replaceAll("\\p{C}", "?");
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }
}
