package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.model.Access;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Signals;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Floors beyond the budget are infeasible, and do not merely fail. */
class FloorsTest {
  private static final Surface ES = Surface.of(Scheme.ES);

  private final Solver solver = new Solver(SolverSettings.defaults().withMethod(Method.DIRECT));
  private final Channel channel = TestChannels.rayleigh(TestChannels.random(1), 8, 4, 2, 2);
  private final Signals signals = Signals.of(Traffic.UNICAST, 1, 1, 1, 1);

  @ParameterizedTest
  @EnumSource(Access.class)
  void floorsAboveTheBestLeastRateAreRefuted(Access access) {
    Signals chosen = signals.withAccess(access);
    Aim fair = Aim.of(Objective.MIN_RATE).withBudget(10);
    double rate =
        TestChannels.evaluation(solver.solve(channel, Demand.of(chosen, fair), ES)).minRate();
    Aim floors =
        Aim.of(Objective.SUM_RATE)
            .withBudget(10)
            .withRateFloors(TestChannels.filled(4, 1.4 * rate));

    Result result = solver.solve(channel, Demand.of(chosen, floors), ES);

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.message()).contains("the floors need at least", "the budget is 10.00 W");
  }

  @Test
  void aWeakSenderCannotBorrowTheBudgetOfOthers() {
    Aim aim =
        Aim.of(Objective.SUM_RATE).withUserBudgets(1e-3, 100, 100, 100).withRateFloors(2, 0, 0, 0);

    Result result = solver.solve(channel, Demand.of(signals.withUplink(), aim), ES);

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
  }
}
