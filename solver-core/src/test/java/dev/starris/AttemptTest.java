package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Evaluation;
import dev.starris.model.Objective;
import dev.starris.model.Phases;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;

/** A row says which method its design came from, where that is not the one asked for. */
class AttemptTest {
  private final Channel channel = TestChannels.rayleigh(1, 6, 2);
  private final Demand demand = TestChannels.demand(channel, Traffic.UNICAST, 1);
  private final Surface surface = Surface.of(Scheme.ES);
  private final Solver solver = new Solver(SolverSettings.defaults());
  private final Design valid = solver.solve(channel, demand, surface).design().orElseThrow();

  private Design tooWeak() {
    ZMatrixRMaj beams = valid.beamformers();
    CommonOps_ZDRM.scale(0.9, 0, beams);
    return Design.simultaneous(valid.coefficients(), beams);
  }

  private Result check(Design unrefined, Design searched) {
    return new Attempt(
            Optional.of(unrefined),
            Optional.of(searched),
            OptionalDouble.empty(),
            1,
            Optional.empty(),
            Optional.empty())
        .check(design -> Evaluation.of(channel, demand, surface, design), Objective.POWER);
  }

  @Test
  void twoValidDesignsNeedNoRemark() {
    assertThat(check(valid, valid).message()).isEmpty();
  }

  @Test
  void aBrokenUnrefinedDesignIsReported() {
    Result result = check(tooWeak(), valid);
    assertThat(result.design()).containsSame(valid);
    assertThat(result.unrefinedPowerWatts()).isEmpty();
    assertThat(result.message()).contains("only the direct search", "failed its check", "user 0");
  }

  @Test
  void aBrokenSearchedDesignIsReported() {
    Result result = check(valid, tooWeak());
    assertThat(result.design()).containsSame(valid);
    assertThat(result.message()).contains("the design is the paper's", "failed its check");
  }

  @Test
  void coupledPhasesComeFromTheSearchAlone() {
    assertThat(solver.solve(channel, demand, surface.withPhases(Phases.COUPLED)).message())
        .contains("only the direct search", "coupled phases");
  }
}
