package dev.starris.model;

import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The part of {@link Evaluation} that concerns the coefficients alone. */
final class SurfaceCheck {
  private final Surface surface;
  private final ZMatrixRMaj c;
  private final int firstReflected;

  SurfaceCheck(Surface surface, ZMatrixRMaj c, int transmissionUsers) {
    this.surface = surface;
    this.c = c;
    this.firstReflected = transmissionUsers;
  }

  Optional<String> fault() {
    for (int m = 0; m < c.numCols; m++) {
      String broken = surface.scheme() == Scheme.TS ? null : brokenSplit(m);
      for (int k = 0; k < c.numRows && broken == null; k++) {
        broken = brokenCoefficient(k, m);
      }
      if (broken != null) {
        return Optional.of("element " + m + " breaks the rule of " + broken);
      }
    }
    return Optional.empty();
  }

  private @Nullable String brokenSplit(int m) {
    double beta = share(0, m);
    if (off(beta + share(firstReflected, m) - 1)) {
      return "energy conservation";
    }
    double overlap =
        c.getReal(0, m) * c.getReal(firstReflected, m)
            + c.getImag(0, m) * c.getImag(firstReflected, m);
    if (surface.couplesPhases() && off(overlap / surface.efficiency())) {
      return "coupled phases";
    }
    return switch (surface.scheme()) {
      case MS -> off(beta * (1 - beta)) ? "binary amplitudes" : null;
      case UES -> off(beta - share(0, 0)) ? "uniform amplitudes" : null;
      case CONVENTIONAL -> off(beta - (m < c.numCols / 2 ? 1 : 0)) ? "fixed halves" : null;
      case ES, TS -> null;
    };
  }

  private @Nullable String brokenCoefficient(int k, int m) {
    double re = c.getReal(k, m);
    double im = c.getImag(k, m);
    int first = k < firstReflected ? 0 : firstReflected;
    if (surface.scheme() == Scheme.TS) {
      if (off(share(k, m) - 1)) {
        return "full amplitude";
      }
    } else if (re != c.getReal(first, m) || im != c.getImag(first, m)) {
      return "one setting for all users of a side";
    }
    if (surface.phaseBits().isPresent()) {
      double step = 2 * Math.PI / (1 << surface.phaseBits().getAsInt());
      if (off(Math.IEEEremainder(Math.atan2(im, re), step) * Math.sqrt(share(k, m)))) {
        return "quantised phases";
      }
    }
    return null;
  }

  /** The share of the element's output that goes to user k's side. */
  private double share(int k, int m) {
    double re = c.getReal(k, m);
    double im = c.getImag(k, m);
    return (re * re + im * im) / surface.efficiency();
  }

  private static boolean off(double error) {
    return !(Math.abs(error) <= Evaluation.TOLERANCE);
  }
}
