package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChannelCasesTest {
  @SuppressWarnings("NullAway.Init") // JUnit sets it.
  @TempDir
  Path folder;

  @Test
  void eachPointOfAStoredStudyReadsTheFileOfItsCase() {
    write("elements=2,k=7", 2, 7);
    write("elements=4,k=8", 4, 8);

    List<Point> points = Study.parse(study().render()).points();

    assertThat(points).hasSize(2);
    for (Point point : points) {
      int elements = point.shape().elements();
      Point drawn =
          Study.of("surface.elements=" + elements, "seed=" + (6 + (elements / 2))).points().get(0);
      assertThat(point.openChannels().realization(1).g().data)
          .isEqualTo(drawn.openChannels().realization(1).g().data);
    }
  }

  @Test
  void aFileOfAnotherSizeThanItsCaseIsRefused() {
    write("elements=2,k=7", 2, 7);
    write("elements=4,k=8", 6, 8);

    assertThatThrownBy(this::study).hasMessageContaining("has surface.elements = 6, not 4");
  }

  private Study study() {
    return Study.load(
        null,
        List.of(
            "schemes=es",
            "traffic=unicast",
            "surface.elements=[2, 4]",
            "constants.k=[7, 8]",
            "together=[[surface.elements, constants.k]]"),
        folder.resolve("{}.npz").toString(),
        ByteSource::local);
  }

  private void write(String name, int elements, int seed) {
    PrintWriter messages = new PrintWriter(new StringWriter());
    int status =
        Main.run(
            messages,
            messages,
            "channels",
            "--to=" + folder.resolve(name + ".npz"),
            "--set=surface.elements=" + elements,
            "--set=seed=" + seed);
    assertThat(status).isZero();
  }
}
