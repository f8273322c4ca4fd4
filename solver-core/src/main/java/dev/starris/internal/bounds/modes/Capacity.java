package dev.starris.internal.bounds.modes;

import dev.starris.internal.objective.Limits;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.problem.Scope;
import dev.starris.internal.problem.Trait;
import dev.starris.model.Channel;
import dev.starris.model.Consumption;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Bounds on the objectives of any access, from what sets of users can receive together. Arrays have
 * an entry for each user, powers are in watts, and rates in bit/s/Hz.
 */
public final class Capacity {
  /** The problems that these bounds hold for, except several antennas under time switching. */
  private static final Scope SCOPE =
      Scope.of(
          Trait.SUM_RATE,
          Trait.MIN_RATE,
          Trait.OTHER_OBJECTIVE,
          Trait.CONSTRAINTS,
          Trait.MULTICAST,
          Trait.NOMA,
          Trait.CROWDED_NOMA,
          Trait.RSMA,
          Trait.OMA,
          Trait.UPLINK,
          Trait.LISTENERS,
          Trait.USER_ANTENNAS,
          Trait.FIXED_BEAMS,
          Trait.FIXED_SPLIT);

  private final Problem problem;
  private final JointRates rates;
  private final int users;

  private Capacity(Problem problem) {
    this.problem = problem;
    rates = new JointRates(problem);
    users = problem.demand().users();
  }

  /** Empty if nothing is proven for the problem. */
  public static Optional<Capacity> of(Problem problem) {
    Channel channel = problem.channel();
    boolean covered =
        SCOPE.covers(problem)
            && Antennas.fit(channel.users(), channel.elements(), channel.antennas())
            && !(problem.inTurn() && problem.signals().userAntennas() > 1);
    return covered ? Optional.of(new Capacity(problem)) : Optional.empty();
  }

  /** A weighted sum is a sum over the sets of the heaviest users. +∞ if nothing is known. */
  public double sumRate(double[] weights, double budget) {
    int[] order = Ascending.greatestFirst(weights);
    double nats = 0;
    for (int size = 1; size <= users; size++) {
      double step = weights[order[size - 1]] - (size < users ? weights[order[size]] : 0);
      nats += step > 0 ? step * within(Arrays.copyOf(order, size), budget) : 0;
    }
    return Limits.provenBits(nats);
  }

  /** +∞ if nothing is known. */
  public double minRate(double budget) {
    double[] equal = new double[users];
    Arrays.fill(equal, 1);
    return Limits.provenBits(
        Arrays.stream(neediest(equal))
            .mapToDouble(set -> within(set, budget) / set.length)
            .min()
            .orElseThrow());
  }

  /**
   * The most sum rate for each watt consumed; +∞ if nothing is known.
   *
   * @param elements those that consume, which a channel with its surface folded in no longer has
   */
  public double efficiency(int elements, double budget) {
    Consumption consumption = problem.aim().consumption();
    Efficiency efficiency =
        new Efficiency(
            consumption.amplifierEfficiency(),
            consumption.fixedWatts() + elements * consumption.perElementWatts(),
            budget);
    int[] all = IntStream.range(0, users).toArray();
    return Limits.provenBits(efficiency.bound(rates.curve(all, efficiency::bestPower)));
  }

  /** The power that the floors need; +∞ if no power that the users may send is enough. */
  public double leastPower() {
    double[] targets = IntStream.range(0, users).mapToDouble(problem.demand()::sinr).toArray();
    double watts = 0;
    for (int[] set : neediest(targets)) {
      double nats =
          Limits.SAFETY * Arrays.stream(set).mapToDouble(k -> StrictMath.log1p(targets[k])).sum();
      if (rates.atFullPower(set) < nats * (1 - 1e-6)) {
        return Double.POSITIVE_INFINITY;
      }
      DoubleUnaryOperator curve = rates.curve(set, rough -> tooLittle(rough, nats, 10));
      watts = Math.max(watts, tooLittle(curve, nats, 22));
    }
    return watts;
  }

  private double within(int[] set, double budget) {
    return Math.min(
        rates.curve(set, curve -> budget).applyAsDouble(budget), rates.atFullPower(set));
  }

  /** The users who have a target, the half of them who seem to need most, and so on. */
  private int[][] neediest(double[] targets) {
    double[] needs = new double[users];
    Arrays.setAll(needs, k -> targets[k] > 0 ? targets[k] / rates.strength(k) : -1);
    int[] order = Ascending.greatestFirst(needs);
    int count = (int) Arrays.stream(targets).filter(target -> target > 0).count();
    return IntStream.iterate(count, size -> size > 0, size -> rates.isCheap() ? size - 1 : size / 2)
        .mapToObj(size -> Arrays.copyOf(order, size))
        .toArray(int[][]::new);
  }

  /** The greatest power found, from 10⁻³⁰ to 10³⁰ W, at which a curve stays below a rate. */
  private static double tooLittle(DoubleUnaryOperator curve, double nats, int bisections) {
    double low = 1e-30;
    double high = 1e30;
    double proven = 0;
    for (int i = 0; i < bisections; i++) {
      double middle = Math.sqrt(low * high);
      if (curve.applyAsDouble(middle) < nats) {
        low = middle;
        proven = middle;
      } else {
        high = middle;
      }
    }
    return proven;
  }
}
