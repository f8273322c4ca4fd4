package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.row.LocalRows;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.store.files.HadoopFile;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder of channel files, from the command line and as an executor finds it. */
class ChannelFolderTest {
  private static final String QUICK =
      " --set method=direct --set schemes=es --set traffic=unicast --set certify=false";

  @TempDir Path folder;

  private final List<Double> powers = new ArrayList<>();

  @BeforeEach
  void writeTwoFiles() throws IOException {
    for (int seed : List.of(9, 10)) {
      String study = " --set realizations=2 --set seed=" + seed;
      Invocation.of("channels --to {}" + study, folder.resolve("seed_" + seed + ".mat"));
      powers.addAll(powers(Invocation.of("solve --json" + QUICK + study)));
    }
    Files.writeString(folder.resolve("README"), "Two seeds");
  }

  @Test
  void aPathAndAUrlGiveEachFilesRowsInTurn() throws IOException {
    assertThat(powers).hasSize(4).doesNotHaveDuplicates();
    for (String location : List.of(folder.toString(), "file:" + folder)) {
      assertThat(powers(Invocation.of("solve --json --channels " + location + QUICK)))
          .isEqualTo(powers);
    }
  }

  @Test
  void anExecutorReadsTheFolderAgainAndRefusesAChange() throws IOException {
    String shared = Study.of("channels.file=\"" + folder + "\"", "method=direct").render();
    solveAsExecutor(shared);

    Files.move(folder.resolve("seed_9.mat"), folder.resolve("seed_11.mat"));

    assertThatThrownBy(() -> solveAsExecutor(shared))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has changed since the study began");
  }

  private static void solveAsExecutor(String text) {
    Study study = Study.parse(text, HadoopFile.finder(new Configuration()));
    new LocalRows<>(study.points().subList(0, 1), RowSolver::solve).solve(3, 4, 1, rows -> true);
  }

  private static List<Double> powers(Invocation solve) throws IOException {
    return solve.rows().stream().map(row -> row.get("power_w").asDouble()).toList();
  }
}
