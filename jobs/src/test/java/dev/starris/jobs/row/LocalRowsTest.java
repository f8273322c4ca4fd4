package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LocalRowsTest {
  @Test
  void aWorkersRefusalArrivesUnwrapped() {
    BadInputException refusal = new BadInputException("the file has changed");
    LocalRows<Long> rows =
        new LocalRows<>(
            Study.of().points(),
            (solver, point, realization) -> {
              if (realization == 7) {
                throw refusal;
              }
              return realization;
            });

    assertThatThrownBy(() -> rows.solve(0, 100, 2, batch -> true)).isSameAs(refusal);
  }

  @Test
  void rowsComeInOrderUntilTheSinkHasEnough() {
    List<Point> points = Study.of().points();
    List<Long> seen = new ArrayList<>();

    new LocalRows<>(
            points, (solver, point, realization) -> 10 * realization + points.indexOf(point))
        .solve(3, 1_000_000_000, 4, rows -> seen.addAll(rows) && seen.size() < 20_000);

    assertThat(seen)
        .hasSizeGreaterThanOrEqualTo(20_000)
        .isEqualTo(LongStream.range(30, 30 + seen.size()).boxed().toList());
  }

  @Test
  void aRowDependsOnNeitherThreadsNorNeighbours() {
    Study study = Study.of("realizations=3", "surface.elements=[4, 6]", "method=[sdp, direct]");

    for (ResultRow row : Rows.of(study, 3)) {
      assertThat(row.powerWatts()).isPositive();
      assertThat(new RowSolver().solve(row.point(), row.realization()))
          .usingRecursiveComparison()
          .ignoringFields("point", "solveSeconds")
          .isEqualTo(row);
    }
  }

  @Test
  void anExceptionBecomesAnErrorRow() {
    Point point = Study.of().points().get(0);
    RowSolver solver = new RowSolver();

    ResultRow failed =
        solver.solve(
            point,
            0,
            step -> {
              throw new IllegalStateException("out of order");
            });

    assertThat(failed.status()).isEqualTo(RowStatus.ERROR);
    assertThat(failed.message()).contains("out of order");
    assertThat(solver.solve(point, 0).status()).isEqualTo(RowStatus.SOLVED);
  }
}
