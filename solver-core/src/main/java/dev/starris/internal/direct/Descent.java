package dev.starris.internal.direct;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Paths;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.objective.Focus;
import dev.starris.internal.objective.Goal;
import dev.starris.internal.objective.ObjectiveFunction;
import dev.starris.internal.optim.Minimum;
import dev.starris.internal.optim.SmoothFunction;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.internal.surface.FreeSplits;
import dev.starris.internal.surface.Layout;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * The objective as a function of a point, and the way down. A point is a layout's unit vectors,
 * followed by the objective's own variables.
 */
public final class Descent {
  /** Calls of {@link #approach} that find the same optimum end closer together than this. */
  static final double SAME_VALUE = 1e-3;

  /** Enough to tell one local optimum from another. */
  static final double ROUGH = 3e-4;

  /** Enough to cross the plateaus that lie between the optima of many users. */
  static final double CAREFUL = 1e-4;

  /** Many users on a large surface converge sooner if a descent remembers more steps. */
  private static final int MANY_USER_MEMORY = 10;

  private static final double FINE = 1e-8;
  private static final double ANY_VALUE = Double.POSITIVE_INFINITY;

  /** Ever less smoothing leads into a kink without stalling beside it. */
  private static final List<Precision> SMOOTHINGS =
      List.of(Precision.smoothed(1e-2), Precision.smoothed(1e-4), Precision.smoothed(1e-6));

  /** The slope of the value at the last point evaluated. */
  final Coefficients slope;

  final ObjectiveFunction objective;
  final Paths paths;
  private final SphereDescent spheres;
  private final SmoothFunction function = this::evaluate;
  private final Coefficients surface;
  private final Matrix channels;
  private final Matrix channelSlope;
  private final double[] variables;
  private final double[] variableSlope;
  private Layout layout;
  private Precision precision = SMOOTHINGS.get(0);
  private boolean variablesMove = true;
  private boolean beamsIterate;

  /** With the closed forms of the problem that the cascade holds. */
  Descent(Cascade cascade) {
    this(
        cascade,
        Goal.of(cascade).newFunction(),
        (size, preconditioner) ->
            cascade.shape.manyBeams() && cascade.elements() >= StartPlan.LARGE_SURFACE
                ? SphereDescent.remembering(size, MANY_USER_MEMORY)
                : new SphereDescent(size));
    beamsIterate = cascade.shape.manyBeams();
  }

  /** With a minimiser that is made for the number of variables, and for their preconditioner. */
  public Descent(
      Paths paths,
      ObjectiveFunction objective,
      BiFunction<Integer, Consumer<double[]>, SphereDescent> minimiser) {
    this.paths = paths;
    this.objective = objective;
    int elements = paths.elements();
    variables = new double[objective.variables()];
    variableSlope = new double[variables.length];
    spheres = minimiser.apply(Layout.capacity(elements) + variables.length, this::precondition);
    surface = new Coefficients(elements);
    slope = new Coefficients(elements);
    channels = paths.newChannels();
    channelSlope = paths.newChannels();
    layout = new FreeSplits(elements);
  }

  public double[] newPoint(Layout chosen) {
    return new double[chosen.size() + variables.length];
  }

  /** Gives the point the variables of an earlier candidate. */
  public void setVariables(Layout chosen, double[] point, double[] values) {
    System.arraycopy(values, 0, point, chosen.size(), values.length);
  }

  /** Gives the point the variables with which a focus starts on its surface. */
  void startVariables(Layout chosen, double[] point, Focus focus) {
    if (variables.length > 0) {
      chosen.expand(point, surface);
      objective.start(focus, paths.channels(surface, channels), variables);
      setVariables(chosen, point, variables);
    }
  }

  /** The value that {@link #approach} minimises, and its gradient. */
  public double evaluate(Layout chosen, double[] point, double[] gradient) {
    layout = chosen;
    precision = SMOOTHINGS.get(0);
    return evaluate(point, gradient);
  }

  /** That value alone. */
  public double value(Layout chosen, double[] point) {
    layout = chosen;
    precision = SMOOTHINGS.get(0);
    return value(point);
  }

  /** The value over the given channels, with the point's variables. */
  double value(Layout chosen, double[] point, Matrix given) {
    System.arraycopy(point, chosen.size(), variables, 0, variables.length);
    return objective.evaluate(given, variables, SMOOTHINGS.get(0), channelSlope, variableSlope);
  }

  /**
   * Fits the surface to the variables as they are. A poor surface would otherwise make the descent
   * drop the very users whom a start favours.
   */
  void fitSurface(Layout chosen, double[] point) {
    fitSurface(chosen, point, 30 * ROUGH);
  }

  /** The same, until a step promises less than the tolerance. */
  public void fitSurface(Layout chosen, double[] point, double tolerance) {
    if (variables.length > 0) {
      variablesMove = false;
      descend(chosen, point, SMOOTHINGS.get(0), tolerance, ANY_VALUE);
      variablesMove = true;
    }
  }

  /** Moves the point near a local optimum, and returns the value there. */
  double approach(Layout chosen, double[] point) {
    return approach(chosen, point, ANY_VALUE);
  }

  /** The same, but it stops short if the wanted value seems out of reach. */
  double approach(Layout chosen, double[] point, double wanted) {
    return approach(chosen, point, ROUGH, wanted);
  }

  /** The same, until a step promises less than the tolerance. */
  double approach(Layout chosen, double[] point, double tolerance, double wanted) {
    return descend(chosen, point, SMOOTHINGS.get(0), tolerance, wanted).value();
  }

  /** The same, until a step promises less than the tolerance or the minimiser's iterations end. */
  public Minimum approachWithin(Layout chosen, double[] point, double tolerance) {
    return descend(chosen, point, SMOOTHINGS.get(0), tolerance, ANY_VALUE);
  }

  /** Moves the point onto a local optimum. */
  Candidate finish(Layout chosen, double[] point) {
    for (Precision stage : objective.hasKinks() ? SMOOTHINGS : SMOOTHINGS.subList(0, 1)) {
      descend(chosen, point, stage, FINE, ANY_VALUE);
    }
    return candidate(chosen, point);
  }

  /** The point's surface with its beamformers. */
  public Candidate candidate(Layout chosen, double[] point) {
    chosen.expand(point, surface);
    return objective.complete(
        surface.copy(), paths.channels(surface, channels), variablesOf(chosen, point));
  }

  public double[] variablesOf(Layout chosen, double[] point) {
    return Arrays.copyOfRange(point, chosen.size(), chosen.size() + variables.length);
  }

  private Minimum descend(
      Layout chosen, double[] point, Precision stage, double tolerance, double wanted) {
    layout = chosen;
    // The value's error is the square of the beams' last step, so a rough descent saves iterations.
    precision = beamsIterate ? new Precision(stage.smoothing(), Math.sqrt(tolerance)) : stage;
    int free = layout.size() - layout.vectors() * layout.width() + variables.length;
    return spheres.minimize(
        function, point, layout.vectors(), layout.width(), free, tolerance, wanted);
  }

  private void precondition(double[] vector) {
    layout.precondition(vector);
    objective.precondition(vector, layout.size());
  }

  private double value(double[] point) {
    layout.expand(point, surface);
    System.arraycopy(point, layout.size(), variables, 0, variables.length);
    paths.channels(surface, channels);
    return objective.evaluate(channels, variables, precision, channelSlope, variableSlope);
  }

  private double evaluate(double[] point, double[] gradient) {
    double value = value(point);
    if (value < Double.POSITIVE_INFINITY) {
      paths.pullBack(channelSlope, slope);
      layout.pullBack(point, slope, gradient);
      for (int i = 0; i < variables.length; i++) {
        gradient[layout.size() + i] = variablesMove ? variableSlope[i] : 0;
      }
    }
    return value;
  }
}
