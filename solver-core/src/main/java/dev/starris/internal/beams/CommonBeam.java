package dev.starris.internal.beams;

/**
 * The least beam that has amplitudes of at least x and y along two unit channels with the cosine ρ.
 * Under NOMA it carries the weak user's stream, which both users must decode.
 */
public final class CommonBeam {
  private double byX;
  private double byY;

  /** The beam's power. */
  public double power(double x, double y, double cosine) {
    if (cosine * x >= y) {
      byX = 2 * x;
      byY = 0;
    } else if (cosine * y >= x) {
      byX = 0;
      byY = 2 * y;
    } else {
      double squaredSine = (1 - cosine) * (1 + cosine);
      byX = 2 * (x - cosine * y) / squaredSine;
      byY = 2 * (y - cosine * x) / squaredSine;
    }
    return (x * byX + y * byY) / 2;
  }

  /** The last power's derivative in x. Half of it is also the beam's part along that channel. */
  public double byX() {
    return byX;
  }

  public double byY() {
    return byY;
  }

  public double byCosine() {
    return -byX * byY / 2;
  }
}
