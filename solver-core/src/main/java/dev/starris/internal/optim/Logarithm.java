package dev.starris.internal.optim;

/**
 * The natural logarithm for the inner loops of a search. It is the same to the bit on every
 * machine, as StrictMath's is, but that one is a native call on Java 17.
 */
public final class Logarithm {
  private static final double LOG_TWO = StrictMath.log(2);
  private static final long ROOT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final int FRACTION_BITS = 52;

  private Logarithm() {}

  /** ln x, within a few units of its last place. */
  public static double of(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    // x = 2^exponent · m with √½ ≤ m < √2, and ln m = 2 (s + s³/3 + s⁵/5 + ...).
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - ROOT_HALF_BITS) >> FRACTION_BITS;
    double m = Double.longBitsToDouble(bits - (exponent << FRACTION_BITS));
    double s = (m - 1) / (m + 1);
    double z = s * s;
    double w = z * z;
    double even = 2 + w * (2.0 / 5 + w * (2.0 / 9 + w * (2.0 / 13 + w * (2.0 / 17))));
    double odd = 2.0 / 3 + w * (2.0 / 7 + w * (2.0 / 11 + w * (2.0 / 15 + w * (2.0 / 19))));
    return exponent * LOG_TWO + s * (even + z * odd);
  }

  /** ln(1 + x) for a finite x, also where it is tiny. The ratio undoes the rounding of the sum. */
  public static double ofOnePlus(double x) {
    double sum = 1 + x;
    return sum == 1 ? x : of(sum) * (x / (sum - 1));
  }
}
