package dev.starris;

import dev.starris.internal.problem.Problem;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/**
 * Finds the best design for a demand. A result depends only on the settings and the problem, never
 * on earlier calls.
 *
 * <p>A solver keeps its workspaces between calls, so reuse it, and give each thread its own. Calls
 * in a row with the same channel and demand objects share work, such as the lower bound.
 */
public final class Solver {
  private static final String BEYOND_THE_PAPER =
      "the direct method was used, as the paper's algorithms cover only the least power under SDMA";
  private static final String ONLY_RANDOM_STARTS =
      "method published has only random starts, so method direct may still find a design";

  private final SolverSettings settings;
  private final SolverSettings direct;
  private final ClosedFormRoute closedForms;
  private final GeneralRoute general;

  public Solver(SolverSettings settings) {
    this.settings = settings;
    direct = settings.withMethod(Method.DIRECT);
    closedForms = new ClosedFormRoute(settings);
    general = new GeneralRoute(settings);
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
    Problem problem = fitting(new Problem(channel, demand, surface), settings);
    Method method = settings.methodFor(demand, surface, channel.surfaces().length);
    Result result =
        closedForms.solve(problem, method, seed, trace).orElseGet(() -> general.solve(problem));
    if (method == Method.PUBLISHED && result.status() == Status.FAILED) {
      return result.withRemark(ONLY_RANDOM_STARTS);
    }
    return method == settings.method() ? result : result.withRemark(BEYOND_THE_PAPER);
  }

  /**
   * The best beams for a baseline's surface, which is passive and diagonal. The bound holds for
   * that one surface.
   *
   * @param surface gives the efficiency and the limits on the phases; its scheme is ignored
   * @param seed decides what the baseline draws at random
   */
  public Result solve(
      Channel channel, Demand demand, Surface surface, Baseline baseline, long seed) {
    int each = demand.signals().userAntennas();
    int[] firstAntennas = IntStream.range(0, channel.users() / each).map(r -> r * each).toArray();
    return solveBeams(
        channel,
        demand,
        Scheme.ES,
        FixedSurface.rows(baseline.coefficients(channel, surface, seed), firstAntennas));
  }

  /**
   * The best beams for a passive surface that is already set. The bound holds for that one surface.
   * Whether the coefficients keep a scheme's rule is not asked here: {@link Evaluation} tells.
   *
   * @param scheme under {@code TS} the users are served in turn, and under any other at once
   * @param coefficients a row of M for each receiver, as in {@link Design#coefficients}
   */
  public Result solveBeams(
      Channel channel, Demand demand, Scheme scheme, ZMatrixRMaj coefficients) {
    Surface surface = Surface.of(scheme == Scheme.TS ? scheme : Scheme.ES);
    Design given = Design.simultaneous(coefficients, new ZMatrixRMaj(0, 0));
    return solveDirectly(new Problem(channel, demand, surface, given, false));
  }

  /**
   * The best beams, and all else that a design has, for the surface of the given one. That surface
   * must keep the rule of {@code surface}.
   */
  public Result solveBeams(Channel channel, Demand demand, Surface surface, Design given) {
    return solveDirectly(new Problem(channel, demand, surface, given, true));
  }

  /**
   * The bound that {@link #solve} proves on the objective, for judging a design from elsewhere. The
   * paper's algorithms are not run for it.
   */
  public OptionalDouble bound(Channel channel, Demand demand, Surface surface) {
    Problem problem = fitting(new Problem(channel, demand, surface), direct);
    return settings.certify()
        ? closedForms.solve(problem).map(Result::bound).orElseGet(() -> general.bound(problem))
        : OptionalDouble.empty();
  }

  private Result solveDirectly(Problem problem) {
    return closedForms.solve(fitting(problem, direct)).orElseGet(() -> general.solve(problem));
  }

  private static Problem fitting(Problem problem, SolverSettings settings) {
    problem.requireFittingSizes();
    Channel channel = problem.channel();
    settings.requireSupported(
        problem.surface(),
        problem.demand(),
        channel.elements(),
        channel.antennas(),
        channel.surfaces().length);
    return problem;
  }
}
