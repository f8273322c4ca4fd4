package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignerKeysTest {
  private static final List<UserDesigner> TWO =
      List.of(new UserDesigner("Mine", "1", Set.of()), new UserDesigner("other", "2", Set.of()));

  @Test
  void parametersSweepTheirDesignerAloneAndSurviveInAStoredStudy() {
    Study study =
        study(
            "designers.mine.parameters={step=[0.1, 1], rounds=\"2:2:6\", Start=random}",
            "designers.mine.realizations=7");

    for (Study read : List.of(study, Study.parse(study.render()))) {
      assertThat(read.points()).extracting(Point::id).containsExactlyElementsOf(ids(study));
      assertThat(read.points())
          .extracting(point -> point.realizations() + " " + point.parameters().text())
          .containsExactly(
              "50 ",
              "7 Start=random, rounds=2, step=0.1",
              "7 Start=random, rounds=2, step=1",
              "7 Start=random, rounds=4, step=0.1",
              "7 Start=random, rounds=4, step=1",
              "7 Start=random, rounds=6, step=0.1",
              "7 Start=random, rounds=6, step=1",
              "50 ");
    }
    assertThat(PointColumn.in(study.points()))
        .contains(
            new PointColumn("parameters.step", Double.class),
            new PointColumn("parameters.Start", String.class));
  }

  @Test
  void aPointKeepsItsIdWithMoreRealizationsOrMoreValues() {
    List<String> first =
        ids(study("designers.mine.parameters.x=1.0", "designers.mine.realizations=3"));

    assertThat(ids(study("designers.mine.parameters.x=[2, 1]"))).hasSize(4).containsAll(first);
  }

  @Test
  void aDesignerHasOnePointWhateverOurMethods() {
    List<String> alone = ids(study("schemes=[]"));

    assertThat(alone).hasSize(2);
    assertThat(ids(study("method=[sdp, direct, published]", "sdp.rank-penalty=[0.1, 1]")))
        .hasSize(2 + 5)
        .containsAll(alone);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "designers.mine.realizations=0 | designers.mine.realizations",
        "designers.mine.realizations=[1, 2] | give one number",
        "designers.mine.parameters=3 | parameters.X",
        "designers.mine.parameters.x=[[1, 2]] | a plain list of them is a sweep",
        "designers.mine.parameters.x=[] | give a value",
        "designers.mine.parameters={x=\"1:999\", y=\"1:999\"} | multiply to more than",
        "parameters=1 | designers.NAME.parameters.X"
      })
  void aWrongKeyIsRefused(String setting, String message) {
    assertThatThrownBy(() -> study(setting))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static Study study(String... settings) {
    Stream<String> base = Stream.of("schemes=es", "traffic=unicast", "realizations=50");
    return Study.of(Stream.concat(base, Stream.of(settings)).toArray(String[]::new))
        .withDesigners(TWO);
  }

  private static List<String> ids(Study study) {
    return study.points().stream().map(Point::id).toList();
  }
}
