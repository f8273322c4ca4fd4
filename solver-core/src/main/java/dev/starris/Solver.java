package dev.starris;

import dev.starris.internal.cascade.Shape;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Evaluation;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ejml.data.ZMatrixRMaj;

/**
 * Finds the best design for a demand: the least power, or the greatest rates within a budget. A
 * result depends only on the settings and the problem, never on earlier calls.
 *
 * <p>A solver keeps its workspaces between calls, so reuse it, and give each thread its own. Calls
 * in a row with the same channel and demand objects share work, such as the lower bound.
 */
public final class Solver {
  private static final int MAX_WORKSPACES = 8;
  private static final String BEYOND_THE_PAPER =
      "the direct method was used, as the paper's algorithms cover only the least power under SDMA";
  private static final String ONLY_RANDOM_STARTS =
      "method published has only random starts, so method direct may still find a design";

  private final SolverSettings settings;

  /** The least recently used comes first. */
  private final Map<Shape, ChannelWork> latestWork = new LinkedHashMap<>(8, 1, true);

  public Solver(SolverSettings settings) {
    this.settings = settings;
  }

  /**
   * Solves one problem.
   *
   * @throws IllegalArgumentException if the demand's users are not the channel's, or as {@link
   *     SolverSettings#requireSupported} does
   */
  public Result solve(Channel channel, Demand demand, Surface surface) {
    return solve(channel, demand, surface, iteration -> {});
  }

  /** Solves one problem, and reports each iteration of Algorithm 1 or 2. */
  public Result solve(Channel channel, Demand demand, Surface surface, Consumer<Iteration> trace) {
    return solve(channel, demand, surface, 0, trace);
  }

  /**
   * The same, with a seed in place of 0 for the random start of {@link Method#PUBLISHED}. Give each
   * realization its own. The other methods do not read it.
   */
  public Result solve(
      Channel channel, Demand demand, Surface surface, long seed, Consumer<Iteration> trace) {
    requireFitting(channel, demand, surface, settings);
    Method method = settings.methodFor(demand, surface);
    Result result = solveBy(method, channel, demand, surface, seed, trace);
    if (method == Method.PUBLISHED && result.status() == Status.FAILED) {
      return result.withRemark(ONLY_RANDOM_STARTS);
    }
    return method == settings.method() ? result : result.withRemark(BEYOND_THE_PAPER);
  }

  /**
   * The best beams for a baseline's surface. The bound holds for that one surface.
   *
   * @param surface gives the efficiency and the limits on the phases; its scheme is ignored
   * @param seed decides what the baseline draws at random
   */
  public Result solve(
      Channel channel, Demand demand, Surface surface, Baseline baseline, long seed) {
    return solveBeams(channel, demand, Scheme.ES, baseline.coefficients(channel, surface, seed));
  }

  /**
   * The best beams for a surface that is already set. The bound holds for that one surface. Whether
   * the coefficients keep a scheme's rule is not asked here: {@link Evaluation} tells.
   *
   * @param scheme under {@code TS} the users are served in turn, and under any other at once
   * @param coefficients a row of M for each user, as in {@link Design#coefficients}
   */
  public Result solveBeams(
      Channel channel, Demand demand, Scheme scheme, ZMatrixRMaj coefficients) {
    Surface surface = Surface.of(scheme == Scheme.TS ? scheme : Scheme.ES);
    requireFitting(channel, demand, surface, settings.withMethod(Method.DIRECT));
    FixedSurface fixed = new FixedSurface(channel, coefficients);
    return workOn(fixed.asDirectLinks(), demand, 1)
        .solve(
            surface,
            Method.DIRECT,
            0,
            iteration -> {},
            found -> Evaluation.of(channel, demand, fixed.restore(found)));
  }

  /**
   * The bound that {@link #solve} proves, for judging a design from elsewhere: a lower one on the
   * watts, or an upper one on a rate objective. The paper's algorithms are not run for it.
   */
  public OptionalDouble bound(Channel channel, Demand demand, Surface surface) {
    requireFitting(channel, demand, surface, settings.withMethod(Method.DIRECT));
    if (!settings.certify()) {
      return OptionalDouble.empty();
    }
    Result result = solveBy(Method.DIRECT, channel, demand, surface, 0, iteration -> {});
    return result.lowerBoundWatts().isPresent()
        ? result.lowerBoundWatts()
        : result.rateUpperBound();
  }

  private Result solveBy(
      Method method,
      Channel channel,
      Demand demand,
      Surface surface,
      long seed,
      Consumer<Iteration> trace) {
    Optional<OwnHalf> half = OwnHalf.of(channel, surface);
    return workOn(half.map(OwnHalf::asChannel).orElse(channel), demand, surface.efficiency())
        .solve(
            surface,
            method,
            seed,
            trace,
            found ->
                Evaluation.of(
                    channel, demand, surface, half.map(it -> it.restore(found)).orElse(found)));
  }

  private static void requireFitting(
      Channel channel, Demand demand, Surface surface, SolverSettings settings) {
    if (demand.users() != channel.users()) {
      throw new IllegalArgumentException(
          "the demand has "
              + demand.users()
              + " users but the channel has "
              + channel.users()
              + ": give a target for each user");
    }
    settings.requireSupported(surface, demand, channel.elements(), channel.antennas());
  }

  private ChannelWork workOn(Channel channel, Demand demand, double efficiency) {
    Shape shape = Shape.of(channel, demand);
    ChannelWork work = latestWork.get(shape);
    if (work == null || !work.isFor(channel, demand, efficiency)) {
      Workspace workspace = work == null ? new Workspace(settings, shape) : work.workspace;
      work = new ChannelWork(workspace, channel, demand, efficiency);
      latestWork.put(shape, work);
    }
    if (latestWork.size() > MAX_WORKSPACES) {
      latestWork.remove(latestWork.keySet().iterator().next());
    }
    return work;
  }
}
