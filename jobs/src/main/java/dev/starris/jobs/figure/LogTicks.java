package dev.starris.jobs.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The ticks of a logarithmic axis. */
final class LogTicks {
  private static final int MAX_LABELS = 9;

  /** Over more decades, the lines between them would make the plot grey. */
  private static final int MAX_FINE_DECADES = 6;

  private static final double ROUNDING = 1 + 1e-9;

  private LogTicks() {}

  /** The powers of ten have labels, and so have some values between them on a short axis. */
  static List<Scale.Tick> between(double min, double max) {
    double decades = Math.log10(max / min);
    int stride = (int) Math.ceil(decades / MAX_LABELS);
    List<Scale.Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(Math.log10(min));
        exponent <= Math.log10(max * ROUNDING);
        exponent++) {
      for (int digit = 1; digit <= (decades <= MAX_FINE_DECADES ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit, -exponent);
        boolean labelled =
            digit == 1
                ? exponent % stride == 0
                : decades < 0.7 || (decades < 1.99 && (digit == 2 || digit == 5));
        if (value.doubleValue() * ROUNDING >= min && value.doubleValue() <= max * ROUNDING) {
          boolean plain = decades < 1.99 && min >= 1e-3 && max <= 1e4;
          ticks.add(
              new Scale.Tick(
                  value.doubleValue(),
                  !labelled ? "" : plain ? Scale.text(value) : power(digit, exponent)));
        }
      }
    }
    return ticks;
  }

  private static String power(int digit, int exponent) {
    return Markup.withMathematics(
        "$" + (digit == 1 ? "" : digit + "\\cdot") + "10^{" + exponent + "}$");
  }
}
