package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import dev.starris.model.Design;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;

class RefereeTest {
  @Test
  void aRowHasTheDesignersOwnTimeWithoutOurBeamsAndBound() {
    Point point =
        Study.of("method=direct", "schemes=es", "traffic=multicast", "surface.elements=2")
            .withDesigners(List.of(new UserDesigner("mine", "1", Set.of())))
            .points()
            .stream()
            .filter(it -> it.designer().isPresent())
            .findAny()
            .orElseThrow();
    Submission surface =
        new Submission.SurfaceOnly(
            Design.simultaneous(
                new ZMatrixRMaj(2, 2, true, 1, 0, 0, 0, 0, 0, 0, 1), new ZMatrixRMaj(0, 0)));
    Submissions designs =
        (at, realization, channel) ->
            new Submission.Timed(surface, 1.25, null, Map.of(), List.of());

    ResultRow row = new RowSolver(designs).solve(point, 0);

    assertThat(row.lowerBoundWatts()).isPositive();
    assertThat(row.solveSeconds()).isEqualTo(1.25);
  }
}
