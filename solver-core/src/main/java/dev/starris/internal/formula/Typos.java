package dev.starris.internal.formula;

/** Measures how far a typed word is from a known one: a name in a formula, a key or a command. */
public final class Typos {
  private static final int LETTERS_PER_TYPO = 4;

  private Typos() {}

  /** The most typos in a word of this length that still show what was meant. */
  public static int allowedIn(String word) {
    return 1 + word.length() / LETTERS_PER_TYPO;
  }

  /** The fewest letters to add, drop, replace or swap with a neighbour. */
  public static int between(String a, String b) {
    int[][] typos = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          typos[i][j] = i + j;
          continue;
        }
        int replaced = typos[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        typos[i][j] = Math.min(replaced, 1 + Math.min(typos[i - 1][j], typos[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          typos[i][j] = Math.min(typos[i][j], typos[i - 2][j - 2] + 1);
        }
      }
    }
    return typos[a.length()][b.length()];
  }
}
