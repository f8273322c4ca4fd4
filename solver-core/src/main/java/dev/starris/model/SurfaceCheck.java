package dev.starris.model;

import java.util.Locale;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * The part of an {@link Evaluation} that holds the coefficients to their scheme's rule. A side
 * without receivers has no coefficients, and is taken to get what the other side does not.
 */
final class SurfaceCheck {
  private final Channel channel;
  private final Signals signals;
  private final Surface surface;
  private final Design design;
  private final ZMatrixRMaj c;
  private final double tolerance;

  /** For the surface being checked: its elements, and the first receiver of each side or −1. */
  private int from;

  private int to;
  private int transmitted;
  private int reflected;

  SurfaceCheck(Channel channel, Signals signals, Surface surface, Design design, double tolerance) {
    this.channel = channel;
    this.signals = signals;
    this.surface = surface;
    this.design = design;
    this.tolerance = tolerance;
    c = design.coefficients;
  }

  Optional<String> fault() {
    double[] passed = new double[c.numCols];
    double firstSplit = Double.NaN;
    for (int elements : channel.surfaces()) {
      enterSurface(elements);
      for (int m = from; m < to; m++) {
        firstSplit = m == 0 ? split(0) : firstSplit;
        String broken = surface.scheme() == Scheme.TS ? null : brokenElement(m, firstSplit);
        for (int r = 0; r < c.numRows && broken == null; r++) {
          broken = brokenCoefficient(r, m);
        }
        if (broken != null) {
          return Optional.of("element " + m + " breaks the rule of " + broken);
        }
        passed[m] = share(transmitted, m) + share(reflected, m);
      }
    }
    return surface
        .amplifier()
        .flatMap(amplifier -> AmplifierCheck.fault(channel, design, amplifier, passed, tolerance));
  }

  private void enterSurface(int elements) {
    from = to;
    to += elements;
    transmitted = -1;
    reflected = -1;
    for (int r = c.numRows - 1; r >= 0; r--) {
      transmitted = transmits(r) ? r : transmitted;
      reflected = transmits(r) ? reflected : r;
    }
  }

  private @Nullable String brokenElement(int m, double firstSplit) {
    String broken = surface.amplifier().isPresent() ? null : brokenEnergy(m);
    if (broken != null) {
      return broken;
    }
    double beta = split(m);
    if (surface.split().isPresent()) {
      return breach("the fixed split", beta - surface.split().getAsDouble());
    }
    return switch (surface.scheme()) {
      case MS -> breach("binary amplitudes", beta * (1 - beta));
      case UES -> breach("uniform amplitudes", beta - firstSplit);
      case CONVENTIONAL -> breach("fixed halves", beta - conventionalSplit(m));
      case ES, TS -> null;
    };
  }

  private @Nullable String brokenEnergy(int m) {
    double excess = share(transmitted, m) + share(reflected, m) - 1;
    if (transmitted < 0 || reflected < 0) {
      return breach("energy conservation", Math.max(0, excess));
    }
    double overlap =
        c.getReal(transmitted, m) * c.getReal(reflected, m)
            + c.getImag(transmitted, m) * c.getImag(reflected, m);
    String broken = breach("energy conservation", excess);
    return broken == null && surface.couplesPhases()
        ? breach("coupled phases", overlap / surface.efficiency())
        : broken;
  }

  /** The share of its output that the element transmits; NaN if it is active and sends nothing. */
  private double split(int m) {
    if (surface.amplifier().isPresent()) {
      return share(transmitted, m) / (share(transmitted, m) + share(reflected, m));
    }
    return transmitted >= 0 ? share(transmitted, m) : 1 - share(reflected, m);
  }

  /** With receivers on one side only, the surface may turn its other half to them as well. */
  private double conventionalSplit(int m) {
    boolean mayTurn = !surface.keepsHalves() && (transmitted < 0 || reflected < 0);
    if (mayTurn && surface.amplifier().isPresent()) {
      return split(m);
    }
    if (mayTurn && (reflected < 0 ? split(to - 1) > 0.5 : split(from) < 0.5)) {
      return reflected < 0 ? 1 : 0;
    }
    return m - from < (to - from) / 2 ? 1 : 0;
  }

  private @Nullable String brokenCoefficient(int r, int m) {
    double re = c.getReal(r, m);
    double im = c.getImag(r, m);
    String broken = null;
    if (surface.scheme() != Scheme.TS) {
      int first = transmits(r) ? transmitted : reflected;
      if (re != c.getReal(first, m) || im != c.getImag(first, m)) {
        return "one setting for all users of a side";
      }
    } else if (signals.role(r) == Role.USER) {
      broken = breach("full amplitude", share(r, m) - 1);
    } else {
      return null;
    }
    if (broken != null || surface.phaseBits().isEmpty()) {
      return broken;
    }
    double step = 2 * Math.PI / (1 << surface.phaseBits().getAsInt());
    return breach(
        "quantised phases", Math.IEEEremainder(Math.atan2(im, re), step) * Math.sqrt(share(r, m)));
  }

  private boolean transmits(int receiver) {
    return channel.transmits(receiver * signals.userAntennas(), from);
  }

  /** The share of the element's output that goes to this receiver's side. */
  private double share(int receiver, int m) {
    return receiver < 0 ? 0 : Reception.square(c, receiver, m) / surface.efficiency();
  }

  /** An error of NaN is that of an element which is switched off. */
  private @Nullable String breach(String rule, double error) {
    return Math.abs(error) > tolerance
        ? String.format(Locale.ROOT, "%s by %.3g", rule, Math.abs(error))
        : null;
  }
}
