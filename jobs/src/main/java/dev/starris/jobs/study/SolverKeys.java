package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Numbers.whole;
import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.oneOf;

import dev.starris.Method;
import dev.starris.SolverSettings;
import dev.starris.jobs.study.value.ValueType;
import java.util.List;

/** How designs and bounds are found. */
final class SolverKeys {
  private static final ValueType<Double> PENALTY = real(1e-12, 1e6);
  private static final ValueType<Double> GROWTH = real(1, 1e6);
  private static final ValueType<Double> TOLERANCE = real(1e-12, 1);

  /**
   * No key of a study: the sweep notes here whether the paper's algorithms solve a point's problem.
   */
  static final Key<Boolean> IN_THE_PAPER = Key.free("", flag(), "true");

  static final Key<Method> METHOD =
      Key.axis("method", "method", oneOf(Method.class), "sdp")
          .when(SolverKeys::choosesMethod)
          .otherwise(Method.DIRECT);
  static final Key<Boolean> REFINE = Key.fixed("refine", flag(), "true").when(SolverKeys::sdp);
  static final Key<Boolean> CERTIFY = Key.fixed("certify", flag(), "true");
  static final Key<Integer> EFFORT =
      Key.axis("search.effort", "effort", whole(1, SolverSettings.MAX_EFFORT), "1");
  static final Key<Integer> NODE_BUDGET =
      Key.axis("search.node-budget", "node_budget", whole(0, 1_000_000), "100");
  static final Key<Double> RANK_PENALTY = ofSdp("rank-penalty", PENALTY, "1e-4");
  static final Key<Double> RANK_GROWTH = ofSdp("rank-penalty-growth", GROWTH, "10");
  static final Key<Double> BINARY_PENALTY = ofSdp("binary-penalty", PENALTY, "1e-4");
  static final Key<Double> BINARY_GROWTH = ofSdp("binary-penalty-growth", GROWTH, "10");
  static final Key<Double> INNER_TOLERANCE = ofSdp("inner-tolerance", TOLERANCE, "0.01");
  static final Key<Double> VIOLATION_TOLERANCE = ofSdp("violation-tolerance", TOLERANCE, "1e-7");
  static final Key<Integer> MAX_INNER = ofSdp("max-inner-iterations", whole(1, 10_000), "30");
  static final Key<Integer> MAX_OUTER = ofSdp("max-outer-iterations", whole(1, 1000), "30");
  static final Key<Integer> RANDOMIZATIONS = ofSdp("randomizations", whole(0, 1_000_000), "100");

  static final List<Key<?>> ALL =
      List.of(
          METHOD,
          REFINE,
          CERTIFY,
          EFFORT,
          NODE_BUDGET,
          RANK_PENALTY,
          RANK_GROWTH,
          BINARY_PENALTY,
          BINARY_GROWTH,
          INNER_TOLERANCE,
          VIOLATION_TOLERANCE,
          MAX_INNER,
          MAX_OUTER,
          RANDOMIZATIONS);

  private SolverKeys() {}

  static SolverSettings settings(Values point) {
    return SolverSettings.defaults()
        .withMethod(point.get(METHOD))
        .withRefine(point.get(REFINE))
        .withCertify(point.get(CERTIFY))
        .withEffort(point.get(EFFORT))
        .withNodeBudget(point.get(NODE_BUDGET))
        .withRankPenalty(point.get(RANK_PENALTY), point.get(RANK_GROWTH))
        .withBinaryPenalty(point.get(BINARY_PENALTY), point.get(BINARY_GROWTH))
        .withInnerTolerance(point.get(INNER_TOLERANCE))
        .withViolationTolerance(point.get(VIOLATION_TOLERANCE))
        .withMaxInnerIterations(point.get(MAX_INNER))
        .withMaxOuterIterations(point.get(MAX_OUTER))
        .withRandomizations(point.get(RANDOMIZATIONS));
  }

  private static <T> Key<T> ofSdp(String name, ValueType<T> type, String standard) {
    return Key.axis("sdp." + name, name.replace('-', '_'), type, standard)
        .when(point -> point.get(METHOD) != Method.DIRECT);
  }

  /** Beyond the paper, sdp gives way to direct. Published stays, so that the solver refuses it. */
  private static boolean choosesMethod(Values point) {
    return !SurfaceKeys.isForComparison(point)
        && point.get(DesignerKeys.DESIGNER).forEachMethod()
        && (point.get(IN_THE_PAPER) || point.all(METHOD).contains(Method.PUBLISHED));
  }

  private static boolean sdp(Values point) {
    return point.get(METHOD) == Method.SDP;
  }
}
