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
  static final double TOLERANCE = 1e-7;

  private final Demand demand;
  private final Design design;
  private final double[] rates;
  private final Optional<String> brokenRule;

  private Evaluation(Demand demand, Design design, double[] rates, Optional<String> brokenRule) {
    this.demand = demand;
    this.design = design;
    this.rates = rates;
    this.brokenRule = brokenRule;
  }

  /** Judges a design. One whose sizes or numbers make no sense has a fault, and rates of 0. */
  public static Evaluation of(Channel channel, Demand demand, Surface surface, Design design) {
    return of(
        channel,
        demand,
        design,
        surface.scheme() == Scheme.TS,
        () ->
            new SurfaceCheck(surface, design.coefficients(), channel.transmissionUsers()).fault());
  }

  /** Judges a design whose coefficients are held to no scheme, such as that of a baseline. */
  public static Evaluation of(Channel channel, Demand demand, Design design) {
    return of(channel, demand, design, design.timeShares().length > 0, Optional::empty);
  }

  private static Evaluation of(
      Channel channel,
      Demand demand,
      Design design,
      boolean inTurn,
      Supplier<Optional<String>> surfaceFault) {
    Optional<String> nonsense = FormCheck.fault(channel, demand, inTurn, design);
    return nonsense.isPresent()
        ? new Evaluation(demand, design, new double[demand.users()], nonsense)
        : new Evaluation(demand, design, Rates.of(channel, demand, design), surfaceFault.get());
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

  /** The first rule, budget or target that the design breaks, and by how much; empty if none. */
  public Optional<String> fault() {
    return brokenRule.or(this::exceededBudget).or(this::missedTarget);
  }

  private Optional<String> exceededBudget() {
    double ratio = design.powerWatts() / demand.budgetWatts();
    return ratio <= 1 + TOLERANCE
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT, "its power exceeds the budget by %.3g dB", 10 * Math.log10(ratio)));
  }

  private Optional<String> missedTarget() {
    for (int k = 0; k < rates.length; k++) {
      double target = Rates.bits(demand.sinr(k));
      if (!(rates[k] >= target * (1 - TOLERANCE))) {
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
