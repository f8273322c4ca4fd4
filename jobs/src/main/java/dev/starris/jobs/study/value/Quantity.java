package dev.starris.jobs.study.value;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number as it was typed, and the unit after it, which is empty if there is none. */
record Quantity(BigDecimal number, String unit) {
  private static final Pattern FORM =
      Pattern.compile(
          "([-+]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:[eE][-+]?\\d{1,3})?) *(\\p{L}[\\p{L}/ ]*)?");
  private static final Pattern MINUS = Pattern.compile("[\\u2212\\u2010-\\u2014\\uFE63\\uFF0D]");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

  static Quantity parse(String text) {
    String plain = SPACE.matcher(MINUS.matcher(text).replaceAll("-")).replaceAll(" ").strip();
    Matcher form = FORM.matcher(plain);
    if (form.matches()) {
      return new Quantity(
          new BigDecimal(form.group(1)), Objects.requireNonNullElse(form.group(2), ""));
    }
    String cure =
        plain.matches(".*[, ] ?-?\\d.*")
            ? ": write decimals with a point, as in 0.5, and lists in brackets with commas, as in [10, 20]"
            : "";
    throw new IllegalArgumentException("'" + text + "' is not a number" + cure);
  }

  boolean isIn(String symbol) {
    return unit.equalsIgnoreCase(symbol);
  }

  /** The number, which must have no unit. */
  BigDecimal bare() {
    if (!unit.isEmpty()) {
      throw new IllegalArgumentException("'" + this + "' must be a plain number, without a unit");
    }
    return number;
  }

  IllegalArgumentException wrongUnit(String allowed) {
    String fault = unit.isEmpty() ? "has no unit" : "has the wrong unit";
    return new IllegalArgumentException("'" + this + "' " + fault + ": give it in " + allowed);
  }

  @Override
  public String toString() {
    return (number + " " + unit).strip();
  }
}
