package dev.starris.jobs.study.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Values that are numbers. Each kind has one canonical unit, whichever unit it was typed in. */
public final class Numbers {
  private static final double MIN_DBM = -300;
  private static final double MAX_DBM = 100;

  private static final Map<String, Integer> RATE_UNITS =
      Map.of("bit/s/hz", 0, "bits/s/hz", 0, "b/s/hz", 0, "bps/hz", 0);

  private Numbers() {}

  public static ValueType<Long> wholeLong(long least, long most) {
    return new ValueType<>(
        least + " to " + most,
        Long.class,
        ValueType.Notation.WHOLE,
        text -> parseWhole(text, least, most),
        String::valueOf,
        value -> value);
  }

  public static ValueType<Integer> whole(int least, int most) {
    return new ValueType<>(
        least + " to " + most,
        Integer.class,
        ValueType.Notation.WHOLE,
        text -> (int) parseWhole(text, least, most),
        String::valueOf,
        value -> value);
  }

  public static ValueType<Double> real(double least, double most) {
    return measure("", least, most, quantity -> quantity.bare().doubleValue());
  }

  public static ValueType<Double> decibels(double least, double most) {
    return inUnits(" dB", least, most, "dB", Map.of("db", 0));
  }

  public static ValueType<Double> rate(double least, double most) {
    return inUnits(" bit/s/Hz", least, most, "bit/s/Hz", RATE_UNITS);
  }

  static boolean isRate(Quantity quantity) {
    return RATE_UNITS.keySet().stream().anyMatch(quantity::isIn);
  }

  public static ValueType<Double> metres(double least, double most) {
    return inUnits(" m", least, most, "m, cm or km", Map.of("cm", -2, "m", 0, "km", 3));
  }

  public static ValueType<Double> degrees(double least, double most) {
    return inUnits(" deg", least, most, "deg", Map.of("deg", 0, "degree", 0, "degrees", 0));
  }

  public static ValueType<Double> gigahertz(double least, double most) {
    return inUnits(
        " GHz",
        least,
        most,
        "Hz, MHz, GHz or THz",
        Map.of("hz", -9, "mhz", -3, "ghz", 0, "thz", 3));
  }

  /**
   * A measure that may be given in several units.
   *
   * @param offered the units that a refusal names
   * @param powers for each unit in small letters, the power of ten that turns it into {@code unit}
   */
  private static ValueType<Double> inUnits(
      String unit, double least, double most, String offered, Map<String, Integer> powers) {
    return measure(
        unit,
        least,
        most,
        quantity -> {
          Integer power = powers.get(quantity.unit().toLowerCase(Locale.ROOT));
          if (power == null) {
            throw quantity.wrongUnit(offered);
          }
          return quantity.number().scaleByPowerOfTen(power).doubleValue();
        });
  }

  /** A power, held in dBm. */
  public static ValueType<Double> power() {
    return power(MIN_DBM, MAX_DBM);
  }

  /** A power in dBm, or none at all, which is written as {@code off} or as 0 W. */
  public static ValueType<Double> powerOrOff() {
    ValueType<Double> level = power().or("off", Double.NEGATIVE_INFINITY, null);
    return new ValueType<>(
        level.description(),
        level.cellType(),
        level.notation(),
        text -> level.parse().apply(text.strip().matches("(?i)0(\\.0*)? *m?W") ? "off" : text),
        level.render(),
        level.cell());
  }

  public static ValueType<Double> power(double leastDbm, double mostDbm) {
    return measure(" dBm", leastDbm, mostDbm, Numbers::dbm);
  }

  /** The ratio that so many decibels stand for, the same on every JVM. */
  public static double ratio(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  /** The level of a power, the same on every JVM, so that it falls into the same bin everywhere. */
  public static double dbmOfWatts(double watts) {
    return 10 * StrictMath.log10(watts) + 30;
  }

  /** The number in few digits, without a trailing ".0". */
  public static String plain(double value) {
    BigDecimal exact = new BigDecimal(value);
    // Double.toString picks other digits on other JDKs, and ids are made from this text.
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
      if (rounded.doubleValue() == value) {
        return Math.abs(rounded.scale()) > 6
            ? rounded.toString().replace("E+", "e").replace('E', 'e')
            : rounded.toPlainString();
      }
    }
  }

  private static double dbm(Quantity quantity) {
    BigDecimal number = quantity.number();
    if (quantity.unit().toLowerCase(Locale.ROOT).endsWith("hz")) {
      throw new IllegalArgumentException(
          "'"
              + quantity
              + "' is a density, not a power: add 10 log10(bandwidth in Hz) and give it in dBm");
    }
    return switch (quantity.unit().toLowerCase(Locale.ROOT)) {
      case "dbm" -> number.doubleValue();
      case "dbw" -> number.add(BigDecimal.valueOf(30)).doubleValue();
      case "mw" -> dbmOfMilliwatts(number);
      case "w" -> dbmOfMilliwatts(number.scaleByPowerOfTen(3));
      default -> throw quantity.wrongUnit("dBm, dBW, W or mW");
    };
  }

  private static double dbmOfMilliwatts(BigDecimal milliwatts) {
    if (milliwatts.signum() <= 0) {
      throw new IllegalArgumentException("a power in W or mW must be above 0");
    }
    return 10 * StrictMath.log10(milliwatts.doubleValue());
  }

  static ValueType<Double> measure(
      String unit, double least, double most, ToDoubleFunction<Quantity> convert) {
    String range = plain(least) + " to " + plain(most) + unit;
    Function<String, Double> parse =
        text -> {
          double value = convert.applyAsDouble(Quantity.parse(text));
          if (!(value >= least && value <= most)) {
            throw outOfRange(text, range);
          }
          return value + 0.0; // Turns -0 into 0.
        };

    return new ValueType<>(
        range,
        Double.class,
        ValueType.Notation.DECIMAL,
        parse,
        value -> plain(value) + unit,
        value -> value);
  }

  private static long parseWhole(String text, long least, long most) {
    if (text.strip().matches("\\d{1,3}\\.000")) {
      throw new IllegalArgumentException(
          "'" + text + "' is ambiguous: write a whole number without a point, as in 1 or 1000");
    }
    BigDecimal number = Quantity.parse(text).bare();
    if (number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw outOfRange(text, least + " to " + most);
    }
    if (number.stripTrailingZeros().scale() > 0) {
      throw new IllegalArgumentException("'" + text + "' must be a whole number");
    }
    return number.longValueExact();
  }

  static IllegalArgumentException outOfRange(String text, String range) {
    return new IllegalArgumentException("'" + text + "' is out of range: it must be from " + range);
  }
}
