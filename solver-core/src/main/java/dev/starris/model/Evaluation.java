package dev.starris.model;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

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
  private final Optional<String> brokenRule;
  private final double tolerance;

  private Evaluation(
      Demand demand, Design design, double[] rates, Optional<String> brokenRule, double tolerance) {
    this.tolerance = tolerance;
    this.demand = demand;
    this.design = design;
    this.rates = rates;
    this.brokenRule = brokenRule;
  }

  /** Judges a design. One whose sizes or numbers make no sense has a fault, and rates of 0. */
  public static Evaluation of(Channel channel, Demand demand, Surface surface, Design design) {
    return of(channel, demand, surface, design, TOLERANCE);
  }

  /** The same, with this relative error allowed in any constraint, in place of 10⁻⁷. */
  public static Evaluation of(
      Channel channel, Demand demand, Surface surface, Design design, double tolerance) {
    return of(
        channel,
        demand,
        design,
        surface.scheme() == Scheme.TS,
        () ->
            new SurfaceCheck(surface, design.coefficients(), channel.transmissionUsers(), tolerance)
                .fault(),
        tolerance);
  }

  /** Judges a design whose coefficients are held to no scheme, such as that of a baseline. */
  public static Evaluation of(Channel channel, Demand demand, Design design) {
    return of(channel, demand, design, design.timeShares().length > 0, Optional::empty, TOLERANCE);
  }

  private static Evaluation of(
      Channel channel,
      Demand demand,
      Design design,
      boolean inTurn,
      Supplier<Optional<String>> surfaceFault,
      double tolerance) {
    Optional<String> nonsense = FormCheck.fault(channel, demand, inTurn, design, tolerance);
    return nonsense.isPresent()
        ? new Evaluation(demand, design, new double[demand.users()], nonsense, tolerance)
        : new Evaluation(
            demand, design, Rates.of(channel, demand, design), surfaceFault.get(), tolerance);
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

  /** Whether every user reaches its target. A rate objective has none to miss. */
  public boolean targetsMet() {
    return missedTarget().isEmpty();
  }

  /** The first fault in the design's form or surface, whatever its beams achieve; empty if none. */
  public Optional<String> brokenRule() {
    return brokenRule;
  }

  /** The first rule, budget or target that the design breaks, and by how much; empty if none. */
  public Optional<String> fault() {
    return brokenRule.or(this::exceededBudget).or(this::missedTarget);
  }

  private Optional<String> exceededBudget() {
    double ratio = design.powerWatts() / demand.budgetWatts();
    return ratio <= 1 + tolerance
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT, "its power exceeds the budget by %.3g dB", 10 * Math.log10(ratio)));
  }

  private Optional<String> missedTarget() {
    for (int k = 0; k < rates.length; k++) {
      double target = Rates.bits(demand.sinr(k));
      if (!(rates[k] >= target * (1 - tolerance))) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "user %d does not reach its rate of %.4g bit/s/Hz, by %.3g",
                k,
                target,
                target - rates[k]));
      }
    }
    return Optional.empty();
  }
}
