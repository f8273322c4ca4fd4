package dev.starris.internal.bounds.modes;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.objective.WaterFilling;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Traffic;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The most nats that a set of a problem's users can have together, on any surface. */
final class JointRates {
  /** How the rates of several users are limited. */
  private enum Rule {
    /** By what they could decode if they cooperated. */
    TOGETHER,
    /**
     * By what the best could have alone. Under NOMA the last in the order decodes all streams, and
     * shares of time or band can only average.
     */
    BEST_ALONE,
    /** By the sum of what each could have alone, as under multicast. */
    EACH_ALONE
  }

  private final Problem problem;
  private final Signals signals;
  private final Rule rule;
  private final Antennas antennas;

  /** The watts of one unit of the antennas' power. */
  private final double unit;

  private final Map<Integer, DoubleUnaryOperator> alone = new HashMap<>();

  JointRates(Problem problem) {
    this.problem = problem;
    signals = problem.signals();
    rule = ruleOf(problem);
    Channel channel = problem.channel();
    double[] ones = new double[channel.users()];
    Arrays.fill(ones, 1);
    double[] noise = new double[channel.users()];
    Arrays.setAll(noise, row -> signals.noiseWatts(row / signals.userAntennas()));
    Demand byRow = Demand.perUser(Traffic.UNICAST, ones, noise);
    Cascade cascade =
        new Cascade(Shape.of(channel, byRow)).load(channel, byRow, problem.surface().efficiency());
    unit = cascade.toWatts(1);
    Antennas free = Antennas.of(cascade, problem.surface().scheme());
    OptionalDouble split = problem.surface().split();
    if (split.isPresent() && problem.surface().scheme() == Scheme.UES) {
      // Users who are all on the R side count as side 0.
      double first =
          channel.transmissionUsers() > 0 ? split.getAsDouble() : 1 - split.getAsDouble();
      antennas = free.withShares(first, 1 - first);
    } else {
      antennas = free;
    }
  }

  private static Rule ruleOf(Problem problem) {
    Signals signals = problem.signals();
    if (problem.inTurn()
        || (signals.access() == Access.NOMA && !signals.uplink())
        || (signals.access() == Access.OMA && signals.userAntennas() == 1)) {
      return Rule.BEST_ALONE;
    }
    return signals.traffic() == Traffic.MULTICAST ? Rule.EACH_ALONE : Rule.TOGETHER;
  }

  /** Whether one more set costs next to nothing. */
  boolean isCheap() {
    return rule != Rule.TOGETHER;
  }

  /** A rough measure of a user's gain. */
  double strength(int user) {
    return Arrays.stream(rows(user))
        .mapToDouble(row -> antennas.paths(row).dot(antennas.paths(row)))
        .sum();
  }

  /**
   * For each total power in watts; +∞ where nothing is known.
   *
   * @param focus picks from such a curve the power at which it should be tight
   */
  DoubleUnaryOperator curve(int[] users, ToDoubleFunction<DoubleUnaryOperator> focus) {
    if (rule == Rule.TOGETHER && users.length > 1) {
      DoubleUnaryOperator together = together(users, focus);
      if (signals.userAntennas() > 1) {
        return together;
      }
      DoubleUnaryOperator apart = withoutInterference(users);
      return watts -> Math.min(together.applyAsDouble(watts), apart.applyAsDouble(watts));
    }
    List<DoubleUnaryOperator> each = Arrays.stream(users).mapToObj(k -> alone(k, focus)).toList();
    return watts ->
        each.stream()
            .mapToDouble(curve -> curve.applyAsDouble(watts))
            .reduce(0, rule == Rule.BEST_ALONE ? Math::max : Double::sum);
  }

  /**
   * By Hadamard's inequality in the dual uplink, no access beats users who hear no interference.
   * That is the tighter limit at low power, where cooperation would gain most.
   */
  private DoubleUnaryOperator withoutInterference(int[] users) {
    double[] gains =
        Arrays.stream(users)
            .mapToDouble(k -> StrictMath.expm1(alone(k, curve -> unit).applyAsDouble(unit)) / unit)
            .toArray();
    if (!Arrays.stream(gains).allMatch(Double::isFinite)) {
      return watts -> Double.POSITIVE_INFINITY;
    }
    double[] weights = Arrays.stream(gains).map(gain -> 1).toArray();
    return watts -> new WaterFilling(weights, gains, watts).boundAtOnce();
  }

  private DoubleUnaryOperator alone(int user, ToDoubleFunction<DoubleUnaryOperator> focus) {
    return alone.computeIfAbsent(user, unused -> together(new int[] {user}, focus));
  }

  /**
   * In an uplink where each user has its own budget; +∞ otherwise. With the budgets folded into the
   * channel, no mode is fed with more than 1.
   */
  double atFullPower(int[] users) {
    double[] amplitudes =
        Arrays.stream(users)
            .mapToDouble(k -> Math.sqrt(problem.aim().userBudgetWatts(k) / unit))
            .toArray();
    if (problem.inTurn() || !Arrays.stream(amplitudes).allMatch(x -> x > 1e-50 && x < 1e50)) {
      return Double.POSITIVE_INFINITY;
    }
    double greatest = Arrays.stream(amplitudes).max().orElseThrow();
    Antennas senders =
        antennas.select(users).scaled(Arrays.stream(amplitudes).map(x -> x / greatest).toArray());
    double power = senders.modes() * greatest * greatest;
    return SumRateBound.curve(senders, ones(senders), curve -> power).applyAsDouble(power);
  }

  private DoubleUnaryOperator together(int[] users, ToDoubleFunction<DoubleUnaryOperator> focus) {
    if (!(unit > 1e-100 && unit < 1e100)) {
      return watts -> Double.POSITIVE_INFINITY;
    }
    Antennas chosen = antennas.select(rows(users));
    return inWatts(
        SumRateBound.curve(
            chosen, ones(chosen), curve -> focus.applyAsDouble(inWatts(curve)) / unit));
  }

  private DoubleUnaryOperator inWatts(DoubleUnaryOperator curve) {
    return watts -> curve.applyAsDouble(watts / unit);
  }

  private int[] rows(int... users) {
    int each = signals.userAntennas();
    return Arrays.stream(users)
        .map(signals::receiverOf)
        .flatMap(receiver -> IntStream.range(receiver * each, (receiver + 1) * each))
        .toArray();
  }

  private static double[] ones(Antennas antennas) {
    return antennas.rows().stream().mapToDouble(row -> 1).toArray();
  }
}
