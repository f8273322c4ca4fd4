package dev.starris.jobs.study.value;

/** A text for a figure, with {@link Mathematics} between dollar signs. */
public final class Labels {
  private static final int MAX_LENGTH = 200;

  public static final ValueType<String> TYPE =
      new ValueType<>(
          "a label",
          String.class,
          ValueType.Notation.WORD,
          Labels::checked,
          text -> text,
          text -> text);

  private Labels() {}

  private static String checked(String label) {
    if (label.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("a label has at most " + MAX_LENGTH + " characters");
    }
    String[] parts = label.split("\\$", -1);
    if (parts.length % 2 == 0) {
      throw new IllegalArgumentException(
          "'" + label + "' has a $ that opens mathematics, and none that ends it");
    }
    for (int i = 1; i < parts.length; i += 2) {
      Mathematics.parse(parts[i]);
    }
    return label;
  }
}
