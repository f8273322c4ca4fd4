package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.UserDesigner;
import dev.starris.model.Design;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefereeTest {
  @Test
  void aRowHasTheDesignersOwnTimeWithoutOurBeamsAndBound() {
    Point point = designersPoint("traffic=multicast", "surface.elements=2");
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

  /** At a high SINR, the beams of SDMA do far better than any that must suit an order. */
  @ParameterizedTest
  @ValueSource(strings = {"sum-rate", "power"})
  void aDesignThatRemovesNoStreamUnderNomaStaysWithinItsBound(String objective) {
    String[] keys = {
      "traffic=unicast",
      "objective=" + objective,
      objective.equals("power") ? "sinr.unicast=20dB" : "base-station.power=50dBm"
    };
    Point sdma = study(keys).points().get(0);
    Design design = new RowSolver().solve(sdma, 0).design();
    Point noma = designersPoint(keys[0], keys[1], keys[2], "access=noma");

    ResultRow row =
        new RowSolver((at, realization, channel) -> new Submission.Whole(design)).solve(noma, 0);

    assertThat(row.design().decodingOrder()).isEmpty();
    if (objective.equals("power")) {
      assertThat(row.lowerBoundWatts()).isBetween(0.9 * row.powerWatts(), row.powerWatts());
    } else {
      assertThat(row.rates().upperBound()).isBetween(row.rates().sum(), 1.1 * row.rates().sum());
    }
  }

  private static Point designersPoint(String... keys) {
    return study(keys)
        .withDesigners(List.of(new UserDesigner("mine", "1", Set.of())))
        .points()
        .stream()
        .filter(it -> it.designer().isPresent())
        .findAny()
        .orElseThrow();
  }

  private static Study study(String... keys) {
    return Study.of(
        Stream.concat(Stream.of("method=direct", "schemes=es"), Stream.of(keys))
            .toArray(String[]::new));
  }
}
