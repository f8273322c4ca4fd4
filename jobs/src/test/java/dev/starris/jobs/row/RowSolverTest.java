package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.model.Design;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;

/** The way from any designer to a row. */
class RowSolverTest {
  private final Point point = Study.of("method=direct", "schemes=es").points().get(0);
  private final ResultRow best = new RowSolver().solve(point, 0);

  @Test
  void aDesignIsScoredByTheEvaluator() {
    ResultRow row = withBeamsScaledBy(2);

    assertThat(row.status()).isEqualTo(RowStatus.SOLVED);
    assertThat(row.powerWatts()).isCloseTo(4 * best.powerWatts(), withinPercentage(1e-10));
  }

  @Test
  void aDesignThatMissesItsTargetsIsNoResult() {
    ResultRow row = withBeamsScaledBy(0.5);

    assertThat(row.status()).isEqualTo(RowStatus.FAILED);
    assertThat(row.message()).contains("does not reach");
    assertThat(row.powerWatts()).isNull();
  }

  @Test
  void aDesignerThatThrowsGivesAnErrorRow() {
    Designer broken =
        (problem, channel, realization, trace) -> {
          throw new IllegalStateException("broken");
        };

    ResultRow row = new RowSolver(broken).solve(point, 0);

    assertThat(row.status()).isEqualTo(RowStatus.ERROR);
    assertThat(row.message()).contains("broken");
  }

  @Test
  void seedsDifferBetweenRealizationsAndStudies() {
    List<Long> seeds = new ArrayList<>();
    Designer listening =
        (problem, channel, realization, trace) -> {
          seeds.add(problem.designSeed(realization));
          return Proposal.none(RowStatus.FAILED, "only listening");
        };
    for (int seed = 0; seed < 8; seed++) {
      Point seeded = Study.of("seed=" + seed).points().get(0);
      for (int realization = 0; realization < 8; realization++) {
        new RowSolver(listening).solve(seeded, realization);
      }
    }

    assertThat(seeds).hasSize(64).doesNotHaveDuplicates();
  }

  private ResultRow withBeamsScaledBy(double factor) {
    ZMatrixRMaj beams = best.design().beamformers();
    CommonOps_ZDRM.scale(factor, 0, beams);
    Design design = Design.simultaneous(best.design().coefficients(), beams);
    Proposal proposal =
        new Proposal(RowStatus.SOLVED, null, design, null, null, null, 0, null, RowNotes.NONE);
    return new RowSolver((problem, channel, realization, trace) -> proposal).solve(point, 0);
  }
}
