package dev.starris.internal.direct;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.objective.Goal;
import dev.starris.internal.objective.ObjectiveFunction;
import dev.starris.internal.optim.SmoothFunction;
import dev.starris.internal.optim.SphereDescent;

/** The objective as a function of a layout's vectors, and the way down. */
final class Descent {
  /** Enough to tell one local optimum from another. */
  private static final double ROUGH = 3e-4;

  private static final double FINE = 1e-8;

  /** Ever less smoothing leads into a kink without stalling beside it. */
  private static final Precision[] SMOOTHINGS = {
    Precision.smoothed(1e-2), Precision.smoothed(1e-4), Precision.smoothed(1e-6)
  };

  /** The slope of the value at the last point evaluated. */
  final Coefficients slope;

  final ObjectiveFunction objective;
  private final Cascade cascade;
  private final SphereDescent spheres;
  private final SmoothFunction function = this::evaluate;
  private final Coefficients surface;
  private final Matrix channels;
  private final Matrix channelSlope;
  private Layout layout;
  private Precision smoothing = SMOOTHINGS[0];

  Descent(Cascade cascade) {
    this.cascade = cascade;
    int elements = cascade.shape.elements();
    objective = Goal.of(cascade).newFunction();
    spheres = new SphereDescent(Layout.capacity(elements));
    surface = new Coefficients(elements);
    slope = new Coefficients(elements);
    channels = cascade.newChannels();
    channelSlope = cascade.newChannels();
    layout = new FreeSplits(elements);
  }

  /** The value that {@link #approach} minimises, and its gradient. */
  double evaluate(Layout chosen, double[] unit, double[] gradient) {
    layout = chosen;
    smoothing = SMOOTHINGS[0];
    return evaluate(unit, gradient);
  }

  /** Moves the vectors near a local optimum, and returns the value there. */
  double approach(Layout chosen, double[] unit) {
    return descend(chosen, unit, SMOOTHINGS[0], ROUGH);
  }

  /** Moves the vectors onto a local optimum. */
  Candidate finish(Layout chosen, double[] unit) {
    int stages = objective.hasKinks() ? SMOOTHINGS.length : 1;
    for (int stage = 0; stage < stages; stage++) {
      descend(chosen, unit, SMOOTHINGS[stage], FINE);
    }
    return candidate(chosen, unit);
  }

  /** The vectors' surface with its beamformers. */
  Candidate candidate(Layout chosen, double[] unit) {
    chosen.expand(unit, surface);
    return objective.complete(surface.copy(), cascade.channels(surface, channels));
  }

  private double descend(
      Layout chosen, double[] unit, Precision chosenSmoothing, double tolerance) {
    layout = chosen;
    smoothing = chosenSmoothing;
    return spheres.minimize(function, unit, layout.vectors(), layout.width(), tolerance).value();
  }

  private double evaluate(double[] unit, double[] gradient) {
    layout.expand(unit, surface);
    double value = objective.evaluate(cascade.channels(surface, channels), smoothing, channelSlope);
    if (value < Double.POSITIVE_INFINITY) {
      cascade.pullBack(channelSlope, slope);
      layout.pullBack(unit, slope, gradient);
    }
    return value;
  }
}
