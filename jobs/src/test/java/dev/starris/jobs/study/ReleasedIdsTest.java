package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Result folders find their rows by these ids, so they must never change. */
class ReleasedIdsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/released-ids.csv", delimiter = '|')
  void pointsKeepTheirIdsAndTheirOrder(String settings, String ids) {
    assertThat(Study.of(settings.split("; ", -1)).points())
        .extracting(Point::id)
        .containsExactly(ids.split(" ", -1));
  }
}
