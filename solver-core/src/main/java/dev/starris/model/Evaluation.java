package dev.starris.model;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a design achieves on a channel, and whether it keeps the rules. This is the one judge of
 * every design, whoever made it, and it shares no code with the solvers. Immutable.
 */
public final class Evaluation {
  /** The relative error allowed in any constraint. */
  private static final double TOLERANCE = 1e-7;

  private final Demand demand;
  private final Design design;
  private final double[] rates;
  private final OptionalDouble value;
  private final Optional<String> brokenRule;
  private final Optional<String> fault;
  private final boolean targetsMet;

  /** Of a design whose sizes or numbers make no sense. */
  private Evaluation(Demand demand, Design design, String nonsense) {
    this.demand = demand;
    this.design = design;
    rates = new double[demand.users()];
    value = OptionalDouble.empty();
    brokenRule = Optional.of(nonsense);
    fault = brokenRule;
    targetsMet = IntStream.range(0, demand.users()).allMatch(k -> demand.sinr(k) == 0);
  }

  private Evaluation(
      Demand demand,
      Design design,
      Quantities quantities,
      Optional<String> brokenRule,
      double tolerance) {
    this.demand = demand;
    this.design = design;
    this.brokenRule = brokenRule;
    rates = quantities.rates;
    double number = demand.formulas.objective().values(new Calculator(quantities)).get(0).number();
    value = Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    AimCheck aim = new AimCheck(demand, design, quantities, tolerance);
    Optional<String> missed = aim.missedTarget().or(aim::brokenConstraint);
    targetsMet = missed.isEmpty();
    fault =
        brokenRule
            .or(new BeamCheck(design, quantities, tolerance)::fault)
            .or(aim::exceededBudget)
            .or(() -> missed)
            .or(() -> Optional.of("its objective is undefined").filter(it -> value.isEmpty()));
  }

  /** Judges a design. One whose sizes or numbers make no sense has a fault, and rates of 0. */
  public static Evaluation of(Channel channel, Demand demand, Surface surface, Design design) {
    return of(channel, demand, surface, design, TOLERANCE);
  }

  /** The same, with this relative error allowed in any constraint, in place of 10⁻⁷. */
  public static Evaluation of(
      Channel channel, Demand demand, Surface surface, Design design, double tolerance) {
    return judge(channel, demand, surface, design, tolerance);
  }

  /** Judges a design on a passive surface that is held to no scheme, such as a baseline's. */
  public static Evaluation of(Channel channel, Demand demand, Design design) {
    return judge(channel, demand, null, design, TOLERANCE);
  }

  private static Evaluation judge(
      Channel channel, Demand demand, @Nullable Surface surface, Design design, double tolerance) {
    boolean inTurn = surface == null ? design.timeShares.length > 0 : surface.scheme() == Scheme.TS;
    Optional<String> nonsense = new FormCheck(channel, demand, inTurn, design, tolerance).fault();
    if (nonsense.isPresent()) {
      return new Evaluation(demand, design, nonsense.get());
    }
    double noise = surface == null ? 0 : surface.amplifier().map(Amplifier::noiseWatts).orElse(0.0);
    return new Evaluation(
        demand,
        design,
        new Quantities(channel, demand, design, noise),
        surface == null
            ? Optional.empty()
            : surfaceFault(channel, demand.signals(), surface, design, tolerance),
        tolerance);
  }

  private static Optional<String> surfaceFault(
      Channel channel, Signals signals, Surface surface, Design design, double tolerance) {
    if (design.scattering.isEmpty()) {
      // A diagonal surface is one of those with groups.
      return new SurfaceCheck(channel, signals, surface, design, tolerance).fault();
    }
    return surface.groupSize() == 1
        ? Optional.of("it has scattering matrices, which only a group size above 1 allows")
        : new GroupCheck(channel, surface, design.scattering, tolerance).fault();
  }

  public Design design() {
    return design;
  }

  /**
   * Each user's rate in bit/s/Hz, T users first. Under multicast it is what that user could decode.
   */
  public double[] rates() {
    return rates.clone();
  }

  /** The sum of the rates, with the demand's weights. */
  public double sumRate() {
    double sum = 0;
    for (int k = 0; k < rates.length; k++) {
      sum += demand.weight(k) * rates[k];
    }
    return sum;
  }

  /** The least of the rates. */
  public double minRate() {
    double least = Double.POSITIVE_INFINITY;
    for (double rate : rates) {
      least = Math.min(least, rate);
    }
    return least;
  }

  /** The objective's value. Empty, with a fault, where it is undefined or not finite. */
  public OptionalDouble objectiveValue() {
    return value;
  }

  /** Whether every target, floor and constraint is met. */
  public boolean targetsMet() {
    return targetsMet;
  }

  /** The first fault in the design's form or surface, whatever its beams achieve; empty if none. */
  public Optional<String> brokenRule() {
    return brokenRule;
  }

  /** The first rule, budget or target that the design breaks, and by how much; empty if none. */
  public Optional<String> fault() {
    return fault;
  }
}
