package dev.starris.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LooksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "schemes=[es, ms, ts, ues, conventional, random] | base-station.antennas=[2, 4] | scheme, antennas",
        "schemes=es | base-station.antennas=[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] | antennas",
        "schemes=[es, random] | base-station.antennas=[1, 2, 3, 4, 5, 6] | scheme, antennas"
      })
  void twelveCurvesHaveTwelveMarkers(String schemes, String antennas, String compare) {
    List<Point> points = Study.of("traffic=unicast", schemes, antennas).points();
    ColumnRoles roles = new ColumnRoles(points, List.of(compare.split(", ", -1)));

    assertThat(points)
        .map(point -> roles.curve(point).marker())
        .hasSize(12)
        .doesNotHaveDuplicates();
  }

  @Test
  void designersTakeTheLooksThatNoSchemeHas() {
    Looks looks = new Looks(List.of(0, 5, 8));
    List<Integer> slots = Stream.generate(() -> looks.free(5)).limit(9).toList();

    assertThat(slots).containsExactly(6, 7, 9, 10, 11, 1, 2, 3, 4);
    assertThat(IntStream.range(0, 12).mapToObj(slot -> Looks.dash(slot, slot)))
        .doesNotHaveDuplicates();
  }
}
