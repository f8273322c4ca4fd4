package dev.starris.model;

import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;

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
    Optional<String> nonsense = nonsense(channel, demand, surface.scheme() == Scheme.TS, design);
    if (nonsense.isPresent()) {
      return new Evaluation(demand, design, new double[demand.users()], nonsense);
    }
    return new Evaluation(
        demand,
        design,
        Rates.of(channel, demand, design),
        new SurfaceCheck(surface, design.coefficients(), channel.transmissionUsers())
            .fault()
            .or(() -> timeFault(design.timeShares())));
  }

  public Design design() {
    return design;
  }

  /** Each user's rate in bit/s/Hz, T users first. */
  public double[] rates() {
    return rates.clone();
  }

  /** The first constraint that the design breaks, in words; empty if it meets them all. */
  public Optional<String> fault() {
    return brokenRule.or(this::missedTarget);
  }

  private Optional<String> missedTarget() {
    for (int k = 0; k < rates.length; k++) {
      if (!(rates[k] >= Rates.bits(demand.sinr(k)) * (1 - TOLERANCE))) {
        return Optional.of("user " + k + " does not reach its rate");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> nonsense(
      Channel channel, Demand demand, boolean inTurn, Design design) {
    ZMatrixRMaj c = design.coefficients();
    ZMatrixRMaj w = design.beamformers();
    int users = channel.users();
    int beams = inTurn || demand.traffic() == Traffic.UNICAST ? users : 1;
    if (demand.users() != users
        || c.numRows != users
        || c.numCols != channel.elements()
        || w.numRows != beams
        || w.numCols != channel.antennas()
        || design.timeShares().length != (inTurn ? users : 0)) {
      return Optional.of("its sizes do not fit the channel, the demand and the scheme");
    }
    return Double.isFinite(design.powerWatts())
        ? Optional.empty()
        : Optional.of("its power is not finite");
  }

  private static Optional<String> timeFault(double[] shares) {
    double total = 0;
    for (double share : shares) {
      total += share > 0 ? share : Double.NaN;
    }
    return shares.length == 0 || Math.abs(total - 1) <= TOLERANCE
        ? Optional.empty()
        : Optional.of("the time shares are not positive with sum 1");
  }
}
