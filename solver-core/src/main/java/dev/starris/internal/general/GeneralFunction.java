package dev.starris.internal.general;

import dev.starris.internal.aim.Lagrangian;
import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Tape;
import dev.starris.internal.aim.Translation;
import dev.starris.internal.aim.Variable;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.formula.Axis;
import dev.starris.internal.formula.Comparison;
import dev.starris.internal.formula.Expression;
import dev.starris.internal.formula.Parser;
import dev.starris.internal.formula.Quantity;
import dev.starris.internal.formula.Vocabulary;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.objective.ObjectiveFunction;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.signals.Link;
import dev.starris.internal.surface.Hardware;
import dev.starris.internal.surface.Listening;
import dev.starris.model.Aim;
import dev.starris.model.Consumption;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import dev.starris.model.Unknown;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The augmented Lagrangian of a whole problem, as a function of the channels. Its variables are
 * those of the link, and then those on the tape: powers, shares and unknowns.
 */
final class GeneralFunction implements ObjectiveFunction {
  private static final double NUDGE = 1e-8;

  /** An unknown with more curvature than this takes shorter steps. */
  private static final double STIFF = 10;

  final Tape tape = new Tape();
  final Link link;
  final Lagrangian lagrangian;

  /** A measure of the work so far that is the same on every machine. */
  int evaluations;

  private final Problem problem;
  private final Map<Quantity, List<Node>> quantities = new EnumMap<>(Quantity.class);
  private final Map<String, List<Node>> names = new HashMap<>();
  private final Map<String, List<Variable.Between>> unknowns = new TreeMap<>();
  private final Variable[] onTape;
  private final double[] softness;

  GeneralFunction(Problem problem, Listening listening, Hardware hardware) {
    this.problem = problem;
    link = Link.of(problem, listening, hardware, tape);
    Aim aim = problem.aim();
    Vocabulary vocabulary = Vocabulary.of(declareNames());
    Translation translation = new Translation(tape, this::quantity, names);
    boolean builtIn = aim.objective() != Objective.FORMULA;
    Expression objective =
        Parser.objective(aim.formula(), builtIn ? Vocabulary.of(Map.of()) : vocabulary);
    lagrangian = new Lagrangian(tape, objective.values(translation).get(0), aim.maximizes());
    for (String constraint : aim.constraints()) {
      for (Comparison comparison : Parser.constraint(constraint, vocabulary)) {
        for (List<Node> sides : comparison.sides(translation)) {
          lagrangian.require(sides.get(0), sides.get(1), comparison.equal());
        }
      }
    }
    requireFloors();
    link.constrain((value, limit) -> lagrangian.require(value, limit, false));
    onTape = tape.variables().toArray(Variable[]::new);
    softness = tape.memory.carry(onTape.length);
    Arrays.fill(softness, 1);
  }

  @Override
  public int variables() {
    return link.variables() + onTape.length;
  }

  @Override
  public double evaluate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
    evaluations++;
    link.load(variables);
    for (int i = 0; i < onTape.length; i++) {
      onTape[i].x = variables[link.variables() + i];
    }
    link.connect(h, slope);
    double value = lagrangian.evaluate();
    if (value < Double.POSITIVE_INFINITY) {
      tape.backward();
      link.writeSlopes(variableSlope);
      for (int i = 0; i < onTape.length; i++) {
        variableSlope[link.variables() + i] = onTape[i].slope;
      }
    }
    return value;
  }

  @Override
  public void precondition(double[] vector, int first) {
    link.precondition(vector, first);
    for (int i = 0; i < onTape.length; i++) {
      vector[first + link.variables() + i] *= softness[i];
    }
  }

  /**
   * Measures the curvature in each unknown. One that is pressed hard against a limit would
   * otherwise stall all other variables.
   */
  void feelUnknowns() {
    for (int i = 0; i < onTape.length; i++) {
      if (onTape[i] instanceof Variable.Between unknown) {
        double x = unknown.x;
        double curvature = (slopeAt(unknown, x + NUDGE) - slopeAt(unknown, x)) / NUDGE;
        softness[i] = curvature > STIFF && Double.isFinite(curvature) ? STIFF / curvature : 1;
      }
    }
  }

  private double slopeAt(Variable variable, double x) {
    variable.x = x;
    if (lagrangian.evaluate() == Double.POSITIVE_INFINITY) {
      return Double.NaN;
    }
    tape.backward();
    return variable.slope;
  }

  /** Only the surface, the variables and the cost mean something: {@link #write} makes designs. */
  @Override
  public Candidate complete(Coefficients surface, Matrix h, double[] variables) {
    double value = evaluate(h, variables, Precision.EXACT, h.like(), new double[variables.length]);
    return new Candidate(
        surface,
        Matrix.complex(0, 0),
        List.of(),
        variables,
        link.power().value,
        StrictMath.exp(value));
  }

  /** The variables that were last evaluated, or set since. */
  double[] present() {
    double[] variables = new double[variables()];
    link.store(variables);
    for (int i = 0; i < onTape.length; i++) {
      variables[link.variables() + i] = onTape[i].x;
    }
    return variables;
  }

  /** Puts each unknown this share of the way through its range. */
  void startUnknowns(DoubleSupplier share) {
    Arrays.fill(softness, 1);
    unknowns.values().forEach(all -> all.forEach(unknown -> unknown.setShare(share.getAsDouble())));
  }

  void read(Design design) {
    link.read(design);
    design
        .unknowns()
        .forEach(
            (name, values) -> {
              for (int k = 0; k < values.length; k++) {
                Objects.requireNonNull(unknowns.get(name)).get(k).set(values[k]);
              }
            });
  }

  /** The design at the tape's present values, without its surface. */
  Design write() {
    Design design = link.write();
    for (Map.Entry<String, List<Variable.Between>> unknown : unknowns.entrySet()) {
      design =
          design.withUnknown(
              unknown.getKey(), unknown.getValue().stream().mapToDouble(Variable::value).toArray());
    }
    return design;
  }

  private Map<String, Axis> declareNames() {
    Map<String, Axis> axes = new HashMap<>();
    problem
        .aim()
        .constants()
        .forEach(
            (name, value) -> {
              axes.put(name, Axis.SINGLE);
              names.put(name, List.of(tape.constant(value)));
            });
    for (Unknown unknown : problem.aim().unknowns()) {
      List<Variable.Between> variables =
          Stream.generate(() -> new Variable.Between(unknown.from(), unknown.to()))
              .limit(unknown.perUser() ? problem.demand().users() : 1)
              .toList();
      axes.put(unknown.name(), unknown.perUser() ? Axis.USER : Axis.SINGLE);
      unknowns.put(unknown.name(), variables);
      names.put(
          unknown.name(),
          variables.stream().map(it -> tape.variable(it, unknown.from() >= 0)).toList());
    }
    return axes;
  }

  private void requireFloors() {
    for (int user = 0; user < problem.demand().users(); user++) {
      double floor = StrictMath.log1p(problem.demand().sinr(user)) / StrictMath.log(2);
      if (floor > 0) {
        lagrangian.require(tape.constant(floor), link.rates().get(user), false);
      }
    }
    double floor = problem.aim().harvestFloorWatts();
    if (floor > 0) {
      quantity(Quantity.HARVESTED)
          .forEach(watts -> lagrangian.require(tape.constant(floor), watts, false));
    }
  }

  /** Only what the aim reads goes onto the tape. */
  private List<Node> quantity(Quantity quantity) {
    return quantities.computeIfAbsent(quantity, this::measure);
  }

  private List<Node> measure(Quantity quantity) {
    return switch (quantity) {
      case RATE -> link.rates();
      case SINR ->
          link.rates().stream()
              .map(rate -> tape.expMinusOne(tape.multiply(tape.constant(StrictMath.log(2)), rate)))
              .toList();
      case POWER -> List.of(link.power());
      case ELEMENTS -> List.of(tape.constant(problem.channel().elements()));
      case ANTENNAS -> List.of(tape.constant(problem.channel().antennas()));
      case WEIGHT ->
          IntStream.range(0, problem.demand().users())
              .mapToObj(user -> tape.constant(problem.demand().weight(user)))
              .toList();
      case CONSUMED -> List.of(consumed(problem.aim().consumption()));
      case BEAM_POWER, LEAK, ANTENNA_POWER, RECEIVED, COMMON_RATE, HARVESTED ->
          link.measure(quantity);
    };
  }

  private Node consumed(Consumption consumption) {
    return tape.add(
        tape.divide(link.power(), tape.constant(consumption.amplifierEfficiency())),
        tape.constant(
            consumption.fixedWatts()
                + problem.channel().elements() * consumption.perElementWatts()));
  }
}
