package dev.starris.jobs.study.value;

import java.util.Locale;
import java.util.stream.Stream;

/** Angles and frequencies, as a study writes them. */
public final class Units {
  private Units() {}

  public static ValueType<Double> degrees(double least, double most) {
    return Numbers.measure(
        " deg",
        least,
        most,
        quantity -> {
          if (Stream.of("deg", "degree", "degrees").noneMatch(quantity::isIn)) {
            throw quantity.wrongUnit("deg");
          }
          return quantity.number().doubleValue();
        });
  }

  public static ValueType<Double> gigahertz(double least, double most) {
    return Numbers.measure(
        " GHz",
        least,
        most,
        quantity -> {
          int shift =
              switch (quantity.unit().toLowerCase(Locale.ROOT)) {
                case "hz" -> -9;
                case "mhz" -> -3;
                case "ghz" -> 0;
                case "thz" -> 3;
                default -> throw quantity.wrongUnit("Hz, MHz, GHz or THz");
              };
          return quantity.number().scaleByPowerOfTen(shift).doubleValue();
        });
  }
}
