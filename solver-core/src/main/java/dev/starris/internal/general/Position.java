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

/** Where the present start stands: a point on a layout, with the function that judges it. */
final class Position {
  /** After so many steps the variables are suited to the point again, up to so many times. */
  private static final int STINT = 25;

  private static final int MAX_STINTS = 16;
  private static final int MEMORY = 10;

  final Hardware hardware;
  final GeneralFunction function;
  final Lagrangian lagrangian;
  final Descent descent;

  /** Whether the objective's scale is final. It is taken from the first start. */
  boolean calibrated;

  private final Matrix h;
  private final Matrix slope;
  private Layout layout;
  private double[] point = {};
  private double[] gradient = {};
  private Choice choice = new Choice(0, List.of());

  Position(Problem problem) {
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
  }

  /** The value with these variables, which become the point's. */
  double moveTo(double[] variables) {
    descent.setVariables(layout, point, variables);
    return value();
  }

  /** Runs the function at the point. */
  double value() {
    return descent.value(layout, point);
  }

  /** Of the worst constraint. */
  double violation() {
    if (!lagrangian.hasLimits()) {
      return 0;
    }
    value();
    return lagrangian.standing().violation();
  }

  void fitSurface(double tolerance) {
    descent.fitSurface(layout, point, tolerance);
  }

  boolean hasLabels() {
    return layout.labels().length > 0;
  }

  void searchLabels() {
    new LabelSearch(diagonal(), descent, layout).improve(point);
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

  /** Goes on from a trial, on the nearest surface of this layout. */
  void resume(Layout chosen, Trial trial) {
    place(chosen, trial.surface());
    choose(trial.choice());
    function.tape.memory.restore(trial.memory());
    descent.setVariables(layout, point, trial.variables());
  }

  /** The design at the present point. */
  Design design() {
    value();
    lagrangian.standing();
    return hardware.write(surface(), function.write());
  }

  Trial trial(double value) {
    value();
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

  double descend(double tolerance) {
    for (int stint = 1; ; stint++) {
      Minimum end = descent.approachWithin(layout, point, tolerance);
      if (end.status() != Minimum.Status.ITERATION_LIMIT || stint == MAX_STINTS) {
        return end.value();
      }
      function.link.adapt(true);
      descent.setVariables(layout, point, function.present());
    }
  }

  double tighten() {
    if (descent.evaluate(layout, point, gradient) == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    double error = lagrangian.tighten();
    function.link.adapt(true);
    function.tape.variables().forEach(Variable::release);
    function.feelUnknowns();
    descent.setVariables(layout, point, function.present());
    return error;
  }

  /** Makes the function's variables those of the point, and returns the value there. */
  double keepVariables() {
    return moveTo(function.present());
  }

  void choose(Choice chosen) {
    choice = chosen;
    function.link.choose(chosen);
  }

  /** Labels and quantised phases are refused for any other hardware. */
  DiagonalSurface diagonal() {
    return (DiagonalSurface) hardware;
  }

  private Coefficients surface() {
    Coefficients surface = new Coefficients(hardware.elements());
    layout.expand(point, surface);
    return surface;
  }
}
