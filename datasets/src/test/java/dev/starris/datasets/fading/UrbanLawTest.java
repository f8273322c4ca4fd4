package dev.starris.datasets.fading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UrbanLawTest {
  /** The reports' formulas, worked out apart from the code. */
  @ParameterizedTest
  @CsvSource({
    "UMI_LOS, 100, 10, 1.5, 85.314",
    "UMI_LOS, 900, 10, 1.5, 117.323",
    "UMA_LOS, 100, 25, 1.5, 83.138",
    "UMA_LOS, 2000, 25, 1.5, 121.449",
    "UMI_NLOS, 100, 10, 4.5, 103.712",
    "UMA_NLOS, 100, 25, 4.5, 101.131",
    "UMA_NLOS, 10, 25, 22.5, 61.171",
    "UMI_LOS_36814, 100, 10, 1.5, 82.916",
    "UMI_LOS_36814, 900, 10, 1.5, 115.301",
    "UMI_NLOS_36814, 100, 10, 1.5, 110.303"
  })
  void theLossIsThatOfTheReport(
      UrbanLaw law, double ground, double mast, double terminal, double db) {
    assertThat(law.lossDb(new Position(0, 0, terminal), new Position(ground, 0, mast), 3.5e9))
        .isCloseTo(db, within(0.001));
  }

  @ParameterizedTest
  @EnumSource(UrbanLaw.class)
  void theLossGrowsWithoutAJumpAlsoInASceneWithoutHeights(UrbanLaw law) {
    Position origin = new Position(0, 0, 0);
    for (int metres = 100; metres < 2000; metres++) {
      double step =
          law.lossDb(origin, new Position(metres + 1, 0, 0), 2e9)
              - law.lossDb(origin, new Position(metres, 0, 0), 2e9);
      assertThat(step).isBetween(0.0, 0.2);
    }
  }
}
