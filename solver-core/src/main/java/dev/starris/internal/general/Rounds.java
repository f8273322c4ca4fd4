package dev.starris.internal.general;

import dev.starris.internal.aim.Lagrangian;
import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Variable;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.direct.Descent;
import dev.starris.internal.direct.LabelSearch;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.optim.Minimum;
import dev.starris.internal.optim.SphereDescent;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.signals.Choice;
import dev.starris.internal.surface.DiagonalSurface;
import dev.starris.internal.surface.Hardware;
import dev.starris.internal.surface.Layout;
import dev.starris.internal.surface.Listening;
import dev.starris.model.Design;
import java.util.List;
import java.util.SplittableRandom;

/** Takes one start through rounds of descent, between which the Lagrangian is tightened. */
final class Rounds {
  /** Enough to tell one local optimum from another. */
  private static final double ROUGH = 1e-4;

  private static final double ROUGH_ERROR = 1e-2;
  private static final int ROUGH_ROUNDS = 6;
  private static final double FINE = 1e-8;
  private static final int FINE_ROUNDS = 30;

  /** A feasible design this close to the Lagrangian's value is final. */
  private static final double LAST_GAP = 1e-4;

  /** Below the evaluator's tolerance. */
  private static final double FEASIBLE = 2e-8;

  /** A start that seems to end this far above the best is not pursued. */
  private static final double HOPELESS = 0.03;

  /** Only an objective or a floor that a choice of users cannot serve starts so far above. */
  private static final double ABSURD = 100;

  /** After so many steps the variables are suited to the point again, up to so many times. */
  private static final int STINT = 25;

  private static final int MAX_STINTS = 16;
  private static final int MEMORY = 10;

  /** A start may lower its power by a factor of 4 so many times. */
  private static final int SCAN_STEPS = 20;

  final Descent descent;
  final Hardware hardware;

  private final GeneralFunction function;
  private final Lagrangian lagrangian;
  private final Matrix h;
  private final Matrix slope;
  private Layout layout;
  private double[] point;
  private double[] gradient;
  private Choice choice = new Choice(0, List.of());
  private boolean calibrated;

  Rounds(Problem problem) {
    Listening listening = Listening.of(problem);
    hardware = Hardware.of(problem, listening);
    function = new GeneralFunction(problem, listening, hardware);
    lagrangian = function.lagrangian;
    descent =
        new Descent(
            hardware,
            function,
            (size, preconditioner) -> new SphereDescent(size, STINT, MEMORY, preconditioner));
    h = hardware.newChannels();
    slope = h.like();
    layout = hardware.layout();
    point = new double[0];
    gradient = point;
  }

  /**
   * Moves onto the surface of this layout that is nearest to the given one, and gives its channels.
   */
  Matrix place(Layout chosen, Coefficients near) {
    layout = chosen;
    point = descent.newPoint(layout);
    gradient = new double[point.length];
    layout.relabel(near);
    layout.read(near, point);
    function.link.connect(hardware.channels(surface(), h), slope);
    return h;
  }

  /**
   * How a start with fresh beams begins.
   *
   * @param disorder from 0 to 1: how far beams, powers and unknowns are from an even start
   * @param careful at full power, with a stiff first penalty, and with a surface that is closely
   *     fitted to the beams. The descent then drops fewer users, but is slower to find that it
   *     should.
   */
  record Start(Choice choice, double watts, double disorder, boolean careful) {}

  /**
   * Starts on the placed surface.
   *
   * @param best the least value so far
   * @return false if the problem is undefined there, or cannot do without a user who is left out
   */
  boolean begin(Start start, SplittableRandom random, double best) {
    choose(start.choice);
    function.link.start(start.watts, random);
    function.link.disturb(start.disorder, random);
    function.startUnknowns(() -> 0.5 + start.disorder * (random.nextDouble() - 0.5));
    if (!restart(start.careful)) {
      return false;
    }
    function.link.adapt(false);
    scanPower(start.watts, start.careful ? 0 : SCAN_STEPS);
    if (!calibrated) {
      lagrangian.calibrate();
    }
    Lagrangian.Standing standing = lagrangian.standing();
    if (!(restart(start.careful)
        && standing.cost() < best + ABSURD
        && standing.violation() < ABSURD)) {
      return false;
    }
    descent.fitSurface(layout, point, start.careful ? ROUGH : 100 * ROUGH);
    return true;
  }

  boolean isSmooth() {
    return lagrangian.isSmooth();
  }

  int evaluations() {
    return function.evaluations;
  }

  /** Starts on the placed surface with a design's beams. */
  boolean begin(Choice chosen, Design design) {
    choose(chosen);
    function.startUnknowns(() -> 0.5);
    function.read(design);
    if (!restart(true)) {
      return false;
    }
    function.link.adapt(true);
    return keepVariables() < Double.POSITIVE_INFINITY;
  }

  /** Goes on from a trial, on the nearest surface of this layout. */
  void resume(Layout chosen, Trial trial) {
    place(chosen, trial.surface());
    choose(trial.choice());
    function.tape.memory.restore(trial.memory());
    descent.setVariables(layout, point, trial.variables());
  }

  /** Gets near a local optimum, unless it becomes clear that this is worse than the best so far. */
  Trial approach(double best) {
    double value = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUGH_ROUNDS; round++) {
      value = descend(ROUGH);
      if (!(value < best + HOPELESS) || (lagrangian.isSmooth() && calibrated)) {
        break;
      }
      double error = tighten();
      if (!calibrated) {
        lagrangian.calibrate();
        calibrated = true;
      } else if (error < ROUGH_ERROR) {
        break;
      }
    }
    return trial(value);
  }

  /** The same with the labels free, if the layout has any. */
  Trial approachWithLabels(double best) {
    if (layout.labels().length > 0) {
      approach(Double.POSITIVE_INFINITY);
      new LabelSearch(diagonal(), descent, layout).improve(point);
    }
    return approach(best);
  }

  /** Labels and quantised phases are refused for any other hardware. */
  DiagonalSurface diagonal() {
    return (DiagonalSurface) hardware;
  }

  /** Moves onto the optimum, and inside all constraints if it can. */
  Design finish() {
    double tolerance = lagrangian.isSmooth() ? FINE : ROUGH;
    for (int round = 0; round < FINE_ROUNDS; round++) {
      double value = descend(tolerance);
      descent.value(layout, point);
      Lagrangian.Standing standing = lagrangian.standing();
      boolean fine = tolerance <= FINE;
      boolean feasible = standing.violation() <= FEASIBLE;
      if (fine
          && feasible
          && standing.cost() - value < LAST_GAP * (1 + round * round / 25.0)
          && round > 0) {
        break;
      }
      if (round >= ROUGH_ROUNDS && !(standing.violation() < ROUGH_ERROR)) {
        break;
      }
      if (round + 1 < FINE_ROUNDS) {
        double error = tighten();
        if (fine && !feasible && error < 1e-3) {
          lagrangian.widenMargin();
        }
        tolerance = fine ? Math.max(tolerance / 3, 1e-15) : Math.max(FINE, tolerance / 100);
      }
    }
    return design();
  }

  /** The design at the present point. */
  Design design() {
    descent.value(layout, point);
    lagrangian.standing();
    return hardware.write(surface(), function.write());
  }

  private Trial trial(double value) {
    descent.value(layout, point);
    List<Node> rates = function.link.rates();
    double greatest = rates.stream().mapToDouble(rate -> rate.value).max().orElseThrow();
    int served = 0;
    for (int user = 0; user < rates.size(); user++) {
      served |= choice.serves(user) && rates.get(user).value > 0.01 * greatest ? 1 << user : 0;
    }
    return new Trial(
        surface(),
        descent.variablesOf(layout, point),
        function.tape.memory.save(),
        choice,
        value,
        served);
  }

  private double descend(double tolerance) {
    for (int stint = 1; ; stint++) {
      Minimum end = descent.approachWithin(layout, point, tolerance);
      if (end.status() != Minimum.Status.ITERATION_LIMIT || stint == MAX_STINTS) {
        return end.value();
      }
      function.link.adapt(true);
      descent.setVariables(layout, point, function.present());
    }
  }

  private double tighten() {
    if (descent.evaluate(layout, point, gradient) == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    double error = lagrangian.tighten();
    function.link.adapt(true);
    function.tape.variables().forEach(Variable::release);
    descent.setVariables(layout, point, function.present());
    return error;
  }

  /** Takes the function's variables as a new start, and brings them into the formulas' domain. */
  private boolean restart(boolean stiff) {
    lagrangian.restart(stiff);
    if (keepVariables() == Double.POSITIVE_INFINITY && lagrangian.hasDomain()) {
      lagrangian.seekDomain(true);
      descend(FINE);
      descent.value(layout, point);
      lagrangian.seekDomain(false);
      lagrangian.restart(stiff);
    }
    return keepVariables() < Double.POSITIVE_INFINITY;
  }

  /** Lowers the power in large steps while that pays, since a descent might drop users instead. */
  private void scanPower(double watts, int steps) {
    double[] best = function.present();
    double least = keepVariables();
    for (int step = 1; step <= steps; step++) {
      function.link.setPower(Math.scalb(watts, -2 * step));
      double value = keepVariables();
      if (!(value < least)) {
        break;
      }
      least = value;
      best = function.present();
    }
    descent.setVariables(layout, point, best);
    descent.value(layout, point);
  }

  /** Makes the function's variables those of the point, and returns the value there. */
  private double keepVariables() {
    descent.setVariables(layout, point, function.present());
    return descent.value(layout, point);
  }

  private void choose(Choice chosen) {
    choice = chosen;
    function.link.choose(chosen);
  }

  private Coefficients surface() {
    Coefficients surface = new Coefficients(hardware.elements());
    layout.expand(point, surface);
    return surface;
  }
}
