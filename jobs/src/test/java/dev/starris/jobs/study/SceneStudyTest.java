package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.model.Channel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The points of studies with users fixed in space, and with axes that advance together. */
class SceneStudyTest {
  private static final String PLACES = "per-user.position=[[-2 m, 52 m, 0 m], [3 m, 47 m, 0 m]]";

  @TempDir private Path folder;

  private static Study study(String... overrides) {
    return Study.of(
        Stream.concat(Stream.of("schemes=es", "traffic=unicast"), Stream.of(overrides))
            .toArray(String[]::new));
  }

  private static Channel channel(Point point) {
    return point.openChannels().realization(3);
  }

  @Test
  void usersStayWhereTheyAreWhileTheSurfacePassesThem() {
    Study study =
        study(
            PLACES,
            "per-user.radius=[1 m, 0.5 m]",
            "per-user.sinr=[0 dB, 10 dB]",
            "surface.position.y=[40 m, 50 m, 60 m]",
            "direct-links.enabled=true");

    assertThat(study.points())
        .extracting(point -> point.shape().transmissionUsers())
        .containsExactly(2, 1, 0);
    for (Point point : study.points()) {
      assertThat(channel(point).d().orElseThrow().data)
          .containsExactly(channel(study.points().get(0)).d().orElseThrow().data);
      assertThat(point.demand().sinr(1)).isCloseTo(10, withinPercentage(1e-9));
    }
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void aUserKeepsItsTargetAndDrawsWhenItChangesPlaceInTheRows() {
    Study study =
        study(
            "per-user.position=[[3 m, 47 m, 0 m], [-2 m, 52 m, 0 m]]",
            "per-user.sinr=[0 dB, 10 dB]",
            "surface.position.y=[40 m, 50 m]",
            "direct-links.enabled=true");
    Point bothBehind = study.points().get(0);
    Point between = study.points().get(1);

    assertThat(bothBehind.demand().sinr(0)).isEqualTo(1);
    assertThat(between.demand().sinr(1)).isEqualTo(1);
    assertThat(channel(between).d().orElseThrow().getReal(1, 0))
        .isEqualTo(channel(bothBehind).d().orElseThrow().getReal(0, 0));
    assertThat(study.warnings()).singleElement().asString().contains("T users first");
  }

  @Test
  void theSideThatReflectsIsTheBaseStations() {
    Study study =
        study("per-user.position=[0 m, 52 m, 0 m]", "base-station.position.y=[0 m, 90 m]");

    assertThat(study.points())
        .extracting(point -> point.shape().reflectionUsers())
        .containsExactly(0, 1);
  }

  @Test
  void aShiftMovesEachUserByItsFactor() {
    Point shifted =
        study(PLACES, "users.shift.y=[0 m, 4 m]", "per-user.shift-factor=[1, -0.5]")
            .points()
            .get(1);
    Point placed = study("per-user.position=[[-2 m, 56 m, 0 m], [3 m, 45 m, 0 m]]").points().get(0);

    assertThat(channel(shifted).v().data).containsExactly(channel(placed).v().data);
  }

  @Test
  void axesThatAdvanceTogetherArePairedAndKeepTheirIds() {
    Study study =
        study(
            "surface.elements=[10, 20, 20]",
            "base-station.antennas=[2, 2, 4]",
            "sinr.unicast=[0 dB, 3 dB]",
            "together=[[surface.elements, base-station.antennas]]");

    assertThat(study.points())
        .extracting(point -> point.shape().elements() + "x" + point.shape().antennas())
        .containsExactly("10x2", "10x2", "20x2", "20x2", "20x4", "20x4");
    assertThat(study.points().get(4).id())
        .isEqualTo(study("surface.elements=20", "base-station.antennas=4").points().get(0).id());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "per-user.position = [[-2 m, 52.5 m, 0 m], [3 m, 47 m, 0 m]]\nsurface.position.y = [40 m, 50 m]",
        "per-user.position = [1 m, 52 m, 0 m]\nusers.radius = [0 m, 1 m]",
        "surface { elements = [4, 4, 9], columns = [2, 4, 3] }\ntogether = [surface.elements, surface.columns]",
        "surface.spacing = [0.25, 0.5]\nfading.correlation = [none, isotropic]"
      })
  void aStoredStudyHasTheSamePoints(String text) {
    Study study = StudyFiles.load(folder, text, "surface.keep-halves=true");

    assertThat(Study.parse(study.render()).points().stream().map(Point::id))
        .doesNotHaveDuplicates()
        .isEqualTo(study.points().stream().map(Point::id).toList());
    assertThat(study.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "surface.position.y=52 m | user 1 of per-user.position is in the surface's plane",
        "per-user.radius=[1 m, 4 m] | the disc of user 2 of per-user.position crosses",
        "per-user.radius=[1 m] | needs a value for each of the 2 users",
        "base-station.position.y=50 m | the base station is in the surface's plane",
        "users.transmission=2 | puts 1 on that side",
        "per-user.position=[[1 m, 2 m]] | give x, y and z",
        "per-user.position=[[\"1:3 m\", 2 m, 0 m]] | users.shift",
        "together=[[surface.elements, seed]] | 'seed', which is no key that can be swept",
        "together=[[surface.elements]] | two keys or more",
        "together=[[noise, surface.elements], [noise, method]] | noise twice",
        "noise=[1 mW, 2 mW], together=[[noise, method]] | noise has 2 and method has 1",
        "fading.correlation=isotropic, method=direct, surface.elements=2000 | at most 1024"
      })
  void aSceneThatCannotBeIsRefused(String override, String reason) {
    assertThatThrownBy(() -> StudyFiles.load(folder, PLACES + "\n" + override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"placement", "estimation-error"})
  void theExamplesHaveNoWarnings(String name) {
    assertThat(
            Study.load("../conf/" + name + ".conf", List.of(), null, ByteSource::local).warnings())
        .isEmpty();
  }
}
