package dev.starris.internal.aim;

import dev.starris.internal.optim.Logarithm;
import java.util.ArrayList;
import java.util.List;

/**
 * An objective and its constraints as one smooth value to minimise (Nocedal and Wright, Numerical
 * Optimization, section 17.4). A search descends it in rounds, and tightens it between them. Every
 * method reads the values that the tape has at the time.
 */
public final class Lagrangian {
  /** How far inside its constraints a search aims, so that it ends feasible. */
  private static final double MARGIN = 1e-5;

  /** Keeps the logarithm of an objective of 0 finite. */
  private static final double TINY = 1e-200;

  /** A start that is undefined is first moved so far into the domain, in units of its size. */
  private static final double INSIDE = 0.1;

  private static final double SOFT_PENALTY = 4;
  private static final double STIFF_PENALTY = 30;
  private static final double LEAST_GAUGE = 0.02;
  private static final double GREATEST_GAUGE = 20;
  private static final double GREATEST_SEVERITY = 500;

  private final Tape tape;
  private final Node objective;
  private final int sign;
  private final List<Limit> limits = new ArrayList<>();
  private double[] domainUnits = {};
  private final double[] margin;

  /** Scales the penalty of the constraints, for this start and for the next. */
  private final double[] gauge;

  private double nextGauge = 1;

  /** Shared by all starts, so that their values compare. */
  private double unit = Double.NaN;

  private double origin;
  private double floor = TINY;
  private Quest quest = Quest.OPTIMUM;

  /** Multiplies the first penalty of every start. */
  private double severity = 1;

  /** What the value measures. */
  public enum Quest {
    OPTIMUM,
    /** Only how far the constraints are from holding. */
    FEASIBILITY,
    /** Only how far the formulas are from being defined. */
    DOMAIN
  }

  public Lagrangian(Tape tape, Node objective, boolean maximize) {
    this.tape = tape;
    this.objective = objective;
    sign = maximize ? -1 : 1;

    margin = tape.memory.carry(1);
    gauge = tape.memory.carry(1);
  }

  public void require(Node smaller, Node larger, boolean equal) {
    // A min is large enough if each entry is, and an entry may have a balance where the min has
    // none.
    List<Node> lows = equal ? List.of() : Kink.entriesOf(smaller, -1);
    List<Node> highs = equal ? List.of() : Kink.entriesOf(larger, 1);
    if (!lows.isEmpty()) {
      lows.forEach(low -> require(low, larger, false));
    } else if (!highs.isEmpty()) {
      highs.forEach(high -> require(smaller, high, false));
    } else {
      List<Node> sides = Balance.of(tape, smaller, larger);
      limits.add(new Limit(sides.get(0), sides.get(1), equal, tape.memory));
    }
  }

  public boolean hasLimits() {
    return !limits.isEmpty();
  }

  /** Whether one round is all that a search needs. */
  public boolean isSmooth() {
    return limits.isEmpty() && tape.kinks.isEmpty();
  }

  /** Runs the tape forwards, and leaves the slopes for {@link Tape#backward}; +∞ if undefined. */
  public double evaluate() {
    tape.forward();
    if (quest == Quest.DOMAIN) {
      return distanceFromDomain();
    }
    double weight = quest == Quest.OPTIMUM ? 1 : 0;
    objective.slope += weight * sign / unit / (objective.positive ? objective.value + floor : 1);
    double value = weight * cost();
    for (Limit limit : limits) {
      value += limit.penalty(penalty(), margin[0]);
    }
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  /** The objective in the value's scale, and the worst violation, with true kinks. */
  public record Standing(double cost, double violation) {}

  public Standing standing() {
    runExactly();
    double worst = 0;
    for (Limit limit : limits) {
      worst = Math.max(worst, limit.violation());
    }
    return new Standing(cost(), worst);
  }

  /** Begins a start with no multipliers, and with a stiff or a soft penalty on its constraints. */
  public void restart(boolean stiff) {
    runExactly();
    tape.measure();
    tape.stiffness.restart(severity * (stiff && !limits.isEmpty() ? STIFF_PENALTY : SOFT_PENALTY));
    tape.kinks.forEach(Kink::restart);
    limits.forEach(Limit::restart);
    margin[0] = MARGIN;
    gauge[0] = nextGauge;
    if (Double.isNaN(unit) && Double.isFinite(objective.value)) {

      calibrate();
    }
  }

  /** Call this at a point at which next to nothing is sent. */
  public void noteSilence() {
    runExactly();
    limits.forEach(Limit::noteSilence);
  }

  /**
   * Takes the objective's scale from the present point. Earlier values then no longer compare.
   * False if it has fallen by more than one call allows.
   */
  public boolean calibrate() {
    tape.measure();
    // A logarithm could fall for ever, and outrun the penalty of any constraint that is not one
    // too.
    double depth = limits.stream().allMatch(limit -> limit.logarithmic) ? 1e-15 : 0.3;
    floor = sign > 0 ? Math.max(TINY, depth * objective.value) : TINY;
    double size = objective.size / (objective.positive ? objective.value + floor : 1);
    size = size > 0 && Double.isFinite(size) ? size : 1;
    double before = unit;
    unit = Double.isNaN(unit) ? size : Math.max(size, unit / 10);
    origin = level();
    return unit > before / 5 || (size < unit && unit < 10 * Math.abs(objective.value));
  }

  /**
   * After a value with its gradient: updates the multipliers, and returns how far off they were.
   */
  public double tighten() {
    tape.measure();
    double error = 0;
    for (Kink kink : tape.kinks) {
      error = Math.max(error, kink.tighten());
    }
    for (Limit limit : limits) {
      error = Math.max(error, limit.tighten(penalty()));
    }
    tape.stiffness.follow(error);
    return error;
  }

  /** For a search that keeps ending just outside. */
  public void widenMargin() {
    margin[0] *= 2;
  }

  /**
   * Makes later starts hold harder to the constraints, and says whether there was room for that.
   */
  public boolean harden() {
    boolean room = severity < GREATEST_SEVERITY;
    severity *= room ? 8 : 1;
    return room;
  }

  /**
   * Suits the penalty of later starts to the present multipliers. One that is far above them makes
   * narrow valleys, along which a descent crawls. One far below them lets it solve another problem.
   */
  public void learnGauge() {
    double greatest = limits.stream().mapToDouble(Limit::multiplier).max().orElse(1);
    nextGauge = Math.max(LEAST_GAUGE, Math.min(GREATEST_GAUGE, 2 * greatest));
  }

  public void seek(Quest next) {
    quest = next;
    runExactly();
    tape.measure();
    domainUnits =
        tape.domain.stream().mapToDouble(it -> Math.max(it.size, Math.abs(it.value))).toArray();
  }

  /** Whether a design could make a formula undefined by more than a rate or a power of 0. */
  public boolean hasDomain() {
    return !tape.domain.isEmpty();
  }

  private double distanceFromDomain() {
    double value = 0;
    for (int i = 0; i < domainUnits.length; i++) {
      Node argument = tape.domain.get(i);
      double shortfall = INSIDE - argument.value / domainUnits[i];
      if (shortfall > 0 && Double.isFinite(shortfall)) {
        value += shortfall * shortfall;
        argument.slope -= 2 * shortfall / domainUnits[i];
      }
    }
    return value;
  }

  private void runExactly() {
    tape.stiffness.exact = true;
    tape.forward();
    tape.stiffness.exact = false;
  }

  private double penalty() {
    return gauge[0] * tape.stiffness.penalty();
  }

  private double cost() {
    return sign * (level() - origin) / unit;
  }

  /** A positive objective is searched on a logarithmic scale. */
  private double level() {
    return objective.positive ? Logarithm.of(objective.value + floor) : objective.value;
  }
}
