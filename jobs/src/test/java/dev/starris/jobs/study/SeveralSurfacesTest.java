package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Division;
import dev.starris.datasets.file.ChannelExport;
import dev.starris.datasets.file.Format;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SeveralSurfacesTest {
  private static final String SAMPLE = "channels.file=../datasets/reference/four-users-m20-n4.npz";

  /** The first user is behind the first surface, and the second behind the turned one. */
  private static final List<String> SCENE =
      List.of(
          "per-surface={position=[[0m, 50m, 0m], [10m, 40m, 0m]], azimuth=[0 deg, 90 deg], elements=[4, 3]}",
          "per-user.position=[[2m, 53m, 0m], [14m, 45m, 0m], [3m, 44m, 0m]]",
          "users.antennas=2",
          "direct-links.enabled=true");

  private static final Division DIVISION =
      new Division(
          List.of(4, 3),
          List.of(
              List.of(true, true, false, false, false, false),
              List.of(false, false, true, true, false, false)));

  @TempDir Path folder;

  private static Point point(List<String> keys, String... more) {
    return Study.of(Stream.concat(keys.stream(), Stream.of(more)).toArray(String[]::new))
        .points()
        .get(0);
  }

  @Test
  void aUsersSideDependsOnTheSurfaceAndAnEstimateKeepsIt() {
    Point point = point(SCENE, "csi.error=-10dB");
    Channel channel = point.openChannels().realization(0);

    assertThat(point.shape()).isEqualTo(new ChannelShape(7, 2, 1, 2));
    assertThat(Division.of(channel)).isEqualTo(DIVISION);
    assertThat(Division.of(point.estimationError().orElseThrow().estimate(channel, 0)))
        .isEqualTo(DIVISION);
  }

  @Test
  void surfacesWithoutSizesShareTheElements() {
    Point point = point(SCENE, "per-surface.elements=null", "surface.elements=11");

    assertThat(point.openChannels().realization(0).surfaces()).containsExactly(6, 5);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void anExportKeepsTheSurfacesAndTheAntennas(Format format) throws IOException {
    ChannelSource generated = point(SCENE).openChannels();
    Path file = folder.resolve("two");
    new ChannelExport(generated, 3, format).writeTo(Files.newOutputStream(file));
    Study study = Study.of("channels.file=" + file, "users.antennas=2");

    assertThat(study.warnings()).isEmpty();
    assertThat(study.channelFileDescription().orElseThrow())
        .contains("surfaces of [4, 3]", "1 T and 2 R users of 2 antennas");
    assertThat(Study.parse(study.render()).points().get(0).openChannels().realization(2))
        .usingRecursiveComparison()
        .isEqualTo(generated.realization(2));
  }

  @Test
  void aStudyDividesAPlainFile() {
    Point point =
        point(
            List.of(
                SAMPLE,
                "users.antennas=2",
                "per-surface={sides=[[t, r], [R, T]], elements=[5, 15]}"));

    assertThat(point.shape()).isEqualTo(new ChannelShape(20, 4, 1, 1));
    assertThat(Division.of(point.openChannels().realization(1)))
        .isEqualTo(
            new Division(
                List.of(5, 15),
                List.of(List.of(true, true, false, false), List.of(false, false, true, true))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      per-surface.elements=[4, 3, 2]                 | give both an entry for each surface
      surface.elements=[7, 8]                        | adds up to 7
      per-surface.tilt=[10 deg]                      | a value for each of the 2 surfaces
      per-surface.azimuth=[0, 90]                    | give it in deg
      per-user.position=null                         | give each user a position
      per-user.position=[[10m, 45m, 0m]]             | is in surface 2's plane
      per-user.radius=[0m, 4.5m, 0m]                 | crosses surface 2's plane
      """)
  void aSceneThatCannotBeIsRefused(String key, String message) {
    assertThatThrownBy(() -> point(SCENE, key))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      per-surface.elements=[10, 10]                              | per-surface.sides has 0
      per-surface.sides=[[t, r, t, r], [r, r, r, r]]             | must be [t, t, r, r]
      per-surface.sides=[[t, t, r, r], [r, x, r, r]]             | must give t or r
      per-surface={sides=[[t, t, r, r], [r, r, r, r]], elements=[9, 9]} | adds up to 18
      users.antennas=3                                           | each user has 3 antennas
      users.antennas=[1, 2]                                      | cannot be swept
      """)
  void aFileThatCannotBeDividedSoIsRefused(String key, String message) {
    assertThatThrownBy(() -> Study.of(SAMPLE, key))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
