package dev.starris;

import dev.starris.model.Demand;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.function.Consumer;

/**
 * How a {@link Solver} works. Immutable. The defaults are the paper's algorithms with the
 * parameters of its Table II, then the direct search and a certificate. A value out of range throws
 * {@link IllegalArgumentException}.
 */
public final class SolverSettings {
  /** The most elements under the direct method. */
  public static final int MAX_ELEMENTS = 4096;

  /** The most elements under the paper's algorithms. */
  public static final int MAX_SDP_ELEMENTS = 128;

  /** The most elements of a beyond-diagonal surface. */
  public static final int MAX_GROUPED_ELEMENTS = 512;

  /** The most antennas of the base station, and of all receivers together. */
  public static final int MAX_ANTENNAS = 64;

  /** The most users, both sides together. */
  public static final int MAX_USERS = 16;

  /** Under Algorithms 1 and 2, the most that beams × antennas² may be. */
  public static final int MAX_SDP_BEAM_UNKNOWNS = 512;

  /** The greatest search effort. */
  public static final int MAX_EFFORT = 1000;

  private Method method = Method.SDP;
  private boolean refine = true;
  private boolean certify = true;
  private int effort = 1;
  private int nodeBudget = 100;
  private double rankPenalty = 1e-4;
  private double rankPenaltyGrowth = 10;
  private double binaryPenalty = 1e-4;
  private double binaryPenaltyGrowth = 10;
  private double innerTolerance = 1e-2;
  private double violationTolerance = 1e-7;
  private int maxInnerIterations = 30;
  private int maxOuterIterations = 30;
  private int randomizations = 100;

  private SolverSettings() {}

  public static SolverSettings defaults() {
    return new SolverSettings();
  }

  public SolverSettings withMethod(Method value) {
    return with(copy -> copy.method = value);
  }

  /** Whether, under {@link Method#SDP}, the direct search runs after Algorithms 1 to 3. */
  public SolverSettings withRefine(boolean value) {
    return with(copy -> copy.refine = value);
  }

  /** Whether each design comes with a lower bound. */
  public SolverSettings withCertify(boolean value) {
    return with(copy -> copy.certify = value);
  }

  /** A multiplier, from 1, on the direct method's number of starts. */
  public SolverSettings withEffort(int value) {
    require("the search effort", value, 1, MAX_EFFORT);
    return with(copy -> copy.effort = value);
  }

  /**
   * The most nodes for each user in the branch and bound of time switching; 0 turns it off. Beyond
   * 16 elements, a node counts (M/16)³ times.
   */
  public SolverSettings withNodeBudget(int value) {
    require("the node budget", value, 0, 1e6);
    return with(copy -> copy.nodeBudget = value);
  }

  /**
   * The first η and its factor ω from one outer round to the next. It is a multiple of the power,
   * or in W under {@link Method#PUBLISHED}.
   */
  public SolverSettings withRankPenalty(double first, double growth) {
    requirePenalty(first, growth);
    return with(
        copy -> {
          copy.rankPenalty = first;
          copy.rankPenaltyGrowth = growth;
        });
  }

  /** The first χ, in the unit of η, and its factor ϖ from one outer round to the next. */
  public SolverSettings withBinaryPenalty(double first, double growth) {
    requirePenalty(first, growth);
    return with(
        copy -> {
          copy.binaryPenalty = first;
          copy.binaryPenaltyGrowth = growth;
        });
  }

  /** The relative decrease of the objective below which the inner loop ends. */
  public SolverSettings withInnerTolerance(double value) {
    require("the inner tolerance", value, 1e-12, 1);
    return with(copy -> copy.innerTolerance = value);
  }

  /** The violation below which the outer loop ends. */
  public SolverSettings withViolationTolerance(double value) {
    require("the violation tolerance", value, 1e-12, 1);
    return with(copy -> copy.violationTolerance = value);
  }

  public SolverSettings withMaxInnerIterations(int value) {
    require("the most inner iterations", value, 1, 1e4);
    return with(copy -> copy.maxInnerIterations = value);
  }

  public SolverSettings withMaxOuterIterations(int value) {
    require("the most outer iterations", value, 1, 1e3);
    return with(copy -> copy.maxOuterIterations = value);
  }

  /** The Gaussian draws with which Algorithm 3 recovers phases from its relaxation. */
  public SolverSettings withRandomizations(int value) {
    require("the number of randomizations", value, 0, 1e6);
    return with(copy -> copy.randomizations = value);
  }

  public Method method() {
    return method;
  }

  public boolean refine() {
    return refine;
  }

  public boolean certify() {
    return certify;
  }

  public int effort() {
    return effort;
  }

  public int nodeBudget() {
    return nodeBudget;
  }

  public double rankPenalty() {
    return rankPenalty;
  }

  public double rankPenaltyGrowth() {
    return rankPenaltyGrowth;
  }

  public double binaryPenalty() {
    return binaryPenalty;
  }

  public double binaryPenaltyGrowth() {
    return binaryPenaltyGrowth;
  }

  public double innerTolerance() {
    return innerTolerance;
  }

  public double violationTolerance() {
    return violationTolerance;
  }

  public int maxInnerIterations() {
    return maxInnerIterations;
  }

  public int maxOuterIterations() {
    return maxOuterIterations;
  }

  public int randomizations() {
    return randomizations;
  }

  /**
   * The method that solves a problem under these settings. The paper's algorithms cover only the
   * least power under SDMA, so all else takes the direct method, or is refused under {@link
   * Method#PUBLISHED}.
   */
  public Method methodFor(Demand demand, Surface surface) {
    return methodFor(demand, surface, 1);
  }

  /** The same, for a channel with so many surfaces. */
  public Method methodFor(Demand demand, Surface surface, int surfaces) {
    return method != Method.SDP || PaperLimits.beyond(demand, surface, surfaces).isEmpty()
        ? method
        : Method.DIRECT;
  }

  /** Whether the direct search runs when a problem takes this method. */
  boolean searches(Method used) {
    return used == Method.DIRECT || (used == Method.SDP && refine);
  }

  /**
   * Refuses a problem that a solver with these settings would refuse, before any channel exists.
   *
   * @throws IllegalArgumentException with the cause and the cure
   */
  public void requireSupported(Surface surface, Demand demand, int elements, int antennas) {
    requireSupported(surface, demand, elements, antennas, 1);
  }

  /** The same, where the elements belong to so many surfaces. */
  public void requireSupported(
      Surface surface, Demand demand, int elements, int antennas, int surfaces) {
    Method used = methodFor(demand, surface, surfaces);
    if (used == Method.PUBLISHED) {
      PaperLimits.requireCovered(demand, surface, surfaces);
    }
    (used == method ? this : withMethod(used))
        .requireSupported(
            surface, demand.traffic(), elements, antennas, demand.signals().receivers());
    Combinations.require(surface, demand, elements, antennas);
  }

  /** The same, for the least power under SDMA. */
  public void requireSupported(
      Surface surface, Traffic traffic, int elements, int antennas, int users) {
    require("the number of elements", elements, 1, MAX_ELEMENTS);
    require("the number of antennas", antennas, 1, MAX_ANTENNAS);
    require("the number of users", users, 1, MAX_USERS);
    if (surface.couplesPhases() && surface.phaseBits().orElse(2) < 2) {
      throw new IllegalArgumentException(
          "coupled phases differ by 90°, which 1 phase bit cannot express: use 2 bits or more");
    }
    if (method != Method.DIRECT) {
      PaperLimits.requireSurface(this, surface);
      PaperLimits.requireSize(
          method, surface, traffic == Traffic.UNICAST ? users : 1, elements, antennas);
    }
  }

  private SolverSettings with(Consumer<SolverSettings> change) {
    SolverSettings copy = new SolverSettings();
    copy.method = method;
    copy.refine = refine;
    copy.certify = certify;
    copy.effort = effort;
    copy.nodeBudget = nodeBudget;
    copy.rankPenalty = rankPenalty;
    copy.rankPenaltyGrowth = rankPenaltyGrowth;
    copy.binaryPenalty = binaryPenalty;
    copy.binaryPenaltyGrowth = binaryPenaltyGrowth;
    copy.innerTolerance = innerTolerance;
    copy.violationTolerance = violationTolerance;
    copy.maxInnerIterations = maxInnerIterations;
    copy.maxOuterIterations = maxOuterIterations;
    copy.randomizations = randomizations;
    change.accept(copy);
    return copy;
  }

  private static void requirePenalty(double first, double growth) {
    require("a first penalty factor", first, 1e-12, 1e6);
    require("a penalty's growth", growth, 1, 1e6);
  }

  private static void require(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name + " must be from " + plain(least) + " to " + plain(most) + ", not " + plain(value));
    }
  }

  private static String plain(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
