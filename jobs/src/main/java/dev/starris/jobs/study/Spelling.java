package dev.starris.jobs.study;

import dev.starris.jobs.study.value.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;

/**
 * How the numbers of a point's column are shown to a reader: as they were probably typed. A column
 * holds them in one unit, where a number typed in another has endless decimals.
 *
 * @param asRate whether they are SINR targets that are round only as rates, in bit/s/Hz
 * @param digits the significant digits of a number with endless decimals
 */
public record Spelling(boolean asRate, int digits) {
  private static final int MIN_DIGITS = 4;
  private static final int MAX_DIGITS = 17;
  private static final MathContext TYPED = new MathContext(9);

  public static final Spelling PLAIN = new Spelling(false, MIN_DIGITS);

  /** The shortest that tells the column's values at these points apart. */
  public static Spelling of(PointColumn column, Collection<Point> points) {

    List<Double> numbers =
        points.stream()
            .map(point -> point.choice(column) instanceof Double number ? number : Double.NaN)
            .filter(Double::isFinite)
            .distinct()
            .toList();
    boolean asRate =
        column.name().equals("sinr_db")
            && !numbers.stream().allMatch(Spelling::isRound)
            && numbers.stream().map(Spelling::rate).allMatch(Spelling::isRound);
    for (int digits = MIN_DIGITS; digits < MAX_DIGITS; digits++) {
      Spelling spelling = new Spelling(asRate, digits);
      if (numbers.stream().map(spelling::shown).distinct().count() == numbers.size()) {
        return spelling;
      }
    }
    return new Spelling(false, MAX_DIGITS);
  }

  /** The number that stands for a value of the column. */
  public double shown(double value) {
    double number = asRate ? rate(value) : value;
    if (!Double.isFinite(number) || digits == MAX_DIGITS) {
      return number;
    }
    return rounded(number, isRound(number) ? TYPED : new MathContext(digits));
  }

  private static boolean isRound(double number) {
    return Math.abs(rounded(number, TYPED) - number) <= 1e-13 * Math.abs(number);
  }

  private static double rounded(double number, MathContext digits) {
    return BigDecimal.valueOf(number).round(digits).doubleValue();
  }

  private static double rate(double decibels) {
    return Math.log1p(Numbers.ratio(decibels)) / Math.log(2);
  }
}
