package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.Solver;
import dev.starris.datasets.BadInputException;
import dev.starris.jobs.row.RowSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies with the published method, and with a conventional surface that serves one side. */
class MethodsStudyTest {
  @Test
  void theThreeMethodsStandInOneStudy() {
    Study study =
        Study.of(
            "method=[published, sdp, direct]",
            "schemes=[es, random]",
            "traffic=unicast",
            "sdp.max-inner-iterations=5");

    assertThat(study.points())
        .map(
            point ->
                point.scheme().name()
                    + " "
                    + point.settings().method()
                    + " "
                    + point.settings().maxInnerIterations())
        .containsExactlyInAnyOrder(
            "es PUBLISHED 5", "es SDP 5", "es DIRECT 30", "random DIRECT 30");
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void aPublishedRowStartsFromItsOwnSeed() {
    Point point =
        Study.of("method=published", "schemes=es", "traffic=unicast", "certify=false")
            .points()
            .get(0);
    double watts =
        new Solver(point.settings())
            .solve(
                point.openChannels().realization(3),
                point.demand(),
                point.surface(),
                point.designSeed(3),
                step -> {})
            .unrefinedPowerWatts()
            .orElseThrow();
    RowSolver rows = new RowSolver();
    rows.solve(point, 2);

    assertThat(rows.solve(point, 3).unrefinedPowerWatts()).isEqualTo(watts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "objective=[power, sum-rate] | any objective but the least power",
        "access=noma | NOMA",
        "surface.phases=coupled | coupled phases",
        "surface.phase-bits=3 | quantised phases",
        "surface.elements=129 | method published takes at most 128 elements"
      })
  void whatThePaperDoesNotCoverIsRefused(String setting, String reason) {
    assertThatThrownBy(() -> Study.of("method=[direct, published]", setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void askingToSearchAfterThePublishedMethodGetsAWarning() {
    assertThat(Study.of("method=published", "refine=true").warnings())
        .singleElement()
        .asString()
        .contains("no search runs");
  }

  @Test
  void aConventionalSurfaceThatBecomesWholeGetsAWarning() {
    assertThat(sides().warnings())
        .singleElement()
        .asString()
        .contains("at 1 of its 2 points", "surface.keep-halves = true");
    assertThat(Study.of("users.transmission=0").warnings())
        .singleElement()
        .asString()
        .contains("whole surface");
    assertThat(Study.of("users.transmission=0", "schemes=es").warnings()).isEmpty();
    assertThat(sides("surface.keep-halves=false").warnings()).isEmpty();
  }

  @Test
  void keepingTheHalvesChangesOnlyTheConventionalPoints() {
    Study kept = sides("surface.keep-halves=true");

    assertThat(kept.warnings()).isEmpty();
    assertThat(kept.points()).hasSize(4);
    for (int i = 0; i < 4; i++) {
      Point point = kept.points().get(i);
      boolean conventional = point.scheme().name().equals("conventional");
      assertThat(point.surface().keepsHalves()).isEqualTo(conventional);
      assertThat(point.id().equals(sides().points().get(i).id())).isEqualTo(!conventional);
    }
  }

  private static Study sides() {
    return sides("surface.keep-halves=null");
  }

  private static Study sides(String setting) {
    return Study.of(
        "users.transmission=[0, 1]", "schemes=[es, conventional]", "traffic=unicast", setting);
  }
}
