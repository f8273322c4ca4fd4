package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/**
 * Builds the beams of two NOMA users in the plane of their channels. The plane's first axis is the
 * strong user's channel, and the weak user's channel lies at (ρ, σ), its cosine and sine.
 */
public final class NomaBeams {
  /** Channels with a smaller sine are parallel but for rounding. */
  private static final double PARALLEL = 1e-7;

  private final Matrix h;
  private final Matrix beams;
  private final int strong;
  private final int weak;
  private final Matrix axes;
  private final double cosine;
  private final double sine;

  /** Will write the rows w_k^H into {@code beams}. */
  public NomaBeams(Matrix h, int strong, Matrix beams) {
    this.h = h;
    this.beams = beams.zero();
    this.strong = strong;
    weak = 1 - strong;
    axes = h.like();
    double re = Rows.innerRe(h, weak, h, strong);
    double im = Rows.innerIm(h, weak, h, strong);
    Rows.add(axes, 0, re == 0 && im == 0 ? 1 : re, im, h, strong);
    Rows.normalize(axes, 0);
    Rows.add(axes, 1, 1, 0, h, weak);
    Rows.normalize(axes, 1);
    cosine = Math.min(1, Rows.innerRe(axes, 1, axes, 0));
    Rows.add(axes, 1, -cosine, 0, axes, 0);
    double across = Math.sqrt(Rows.energy(axes, 1));
    sine = across > PARALLEL ? across : 0;
    axes.scaleRow(1, sine > 0 ? 1 / sine : 0);
  }

  /** Sets the strong user's beam from its parts along its channel and away from the weak user. */
  public void setStrong(double along, double away) {
    Rows.add(beams, strong, along, 0, axes, 0);
    Rows.add(beams, strong, -away, 0, axes, 1);
  }

  /**
   * Then sets the weak user's beam to the least that both users decode at an SINR of 1.
   *
   * @return its power; +∞ if a user's channel is zero
   */
  public double setWeak() {
    if (!(Rows.energy(h, strong) > 0 && Rows.energy(h, weak) > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    CommonBeam common = new CommonBeam();
    common.power(needed(strong), needed(weak), sine > 0 ? Math.min(cosine, 1 - 1e-15) : 1);
    Rows.add(beams, weak, common.byX() + cosine * common.byY(), 0, axes, 0);
    Rows.add(beams, weak, sine * common.byY(), 0, axes, 1);
    // The scale comes from the true SINRs, so that no rounding above can miss a target.
    beams.scaleRow(weak, 1 / Math.sqrt(Math.min(weakStreamAt(strong), weakStreamAt(weak))));
    return Rows.energy(beams, weak);
  }

  private double needed(int user) {
    return Math.sqrt((1 + received(user, strong)) / Rows.energy(h, user));
  }

  private double weakStreamAt(int user) {
    return received(user, weak) / (1 + received(user, strong));
  }

  private double received(int user, int beam) {
    double re = Rows.innerRe(h, user, beams, beam);
    double im = Rows.innerIm(h, user, beams, beam);
    return re * re + im * im;
  }
}
