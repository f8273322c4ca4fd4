package dev.starris.model;

import java.util.Locale;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The part of an {@link Evaluation} that holds the coefficients to their scheme's rule. */
final class SurfaceCheck {
  private final Surface surface;
  private final ZMatrixRMaj c;
  private final int firstReflected;
  private final double tolerance;

  /** Whether each element divides its energy between two sides that are served at once. */
  private final boolean splits;

  SurfaceCheck(Surface surface, ZMatrixRMaj c, int transmissionUsers, double tolerance) {
    this.tolerance = tolerance;
    this.surface = surface;
    this.c = c;
    this.firstReflected = transmissionUsers;
    splits = surface.scheme() != Scheme.TS && 0 < firstReflected && firstReflected < c.numRows;
  }

  Optional<String> fault() {
    for (int m = 0; m < c.numCols; m++) {
      String broken = surface.scheme() == Scheme.TS ? null : brokenElement(m);
      for (int k = 0; k < c.numRows && broken == null; k++) {
        broken = brokenCoefficient(k, m);
      }
      if (broken != null) {
        return Optional.of("element " + m + " breaks the rule of " + broken);
      }
    }
    return Optional.empty();
  }

  private @Nullable String brokenElement(int m) {
    String broken = splits ? brokenSplit(m) : brokenSingleSide(m);
    if (broken != null) {
      return broken;
    }
    double beta = share(0, m);
    return switch (surface.scheme()) {
      case MS -> breach("binary amplitudes", beta * (1 - beta));
      case UES -> breach("uniform amplitudes", beta - share(0, 0));
      case CONVENTIONAL -> breach("fixed halves", beta - (servesFirstUser(m) ? 1 : 0));
      case ES, TS -> null;
    };
  }

  /** With users on one side only, a conventional surface may turn both its halves to them. */
  private boolean servesFirstUser(int m) {
    boolean transmitting = firstReflected > 0;
    boolean inOwnHalf = (m < c.numCols / 2) == transmitting;
    return inOwnHalf
        || (!splits && !surface.keepsHalves() && share(0, transmitting ? c.numCols - 1 : 0) > 0.5);
  }

  /** What the users do not get goes to the side where no one is. */
  private @Nullable String brokenSingleSide(int m) {
    return breach("energy conservation", Math.max(0, share(0, m) - 1));
  }

  private @Nullable String brokenSplit(int m) {
    double beta = share(0, m);
    double overlap =
        c.getReal(0, m) * c.getReal(firstReflected, m)
            + c.getImag(0, m) * c.getImag(firstReflected, m);
    String broken = breach("energy conservation", beta + share(firstReflected, m) - 1);
    if (broken == null && surface.couplesPhases()) {
      broken = breach("coupled phases", overlap / surface.efficiency());
    }
    return broken;
  }

  private @Nullable String brokenCoefficient(int k, int m) {
    double re = c.getReal(k, m);
    double im = c.getImag(k, m);
    int first = k < firstReflected ? 0 : firstReflected;
    if (surface.scheme() != Scheme.TS && (re != c.getReal(first, m) || im != c.getImag(first, m))) {
      return "one setting for all users of a side";
    }
    String broken =
        surface.scheme() == Scheme.TS ? breach("full amplitude", share(k, m) - 1) : null;
    if (broken != null || surface.phaseBits().isEmpty()) {
      return broken;
    }
    double step = 2 * Math.PI / (1 << surface.phaseBits().getAsInt());
    return breach(
        "quantised phases", Math.IEEEremainder(Math.atan2(im, re), step) * Math.sqrt(share(k, m)));
  }

  /** The share of the element's output that goes to user k's side. */
  private double share(int k, int m) {
    double re = c.getReal(k, m);
    double im = c.getImag(k, m);
    return (re * re + im * im) / surface.efficiency();
  }

  private @Nullable String breach(String rule, double error) {
    return Math.abs(error) <= tolerance
        ? null
        : String.format(Locale.ROOT, "%s by %.3g", rule, Math.abs(error));
  }
}
