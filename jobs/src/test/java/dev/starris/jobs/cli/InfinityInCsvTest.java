package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.OutsideTool;
import dev.starris.jobs.report.MadeUpFolder;
import dev.starris.jobs.study.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfinityInCsvTest {
  private static final String RICIAN = "rician-factor.to-users=[rayleigh,line-of-sight]";

  @Test
  void octaveReadsAnInfiniteRicianFactorFromEveryFile(@TempDir Path directory) throws Exception {
    String octave = OutsideTool.find("octave-cli", "octave");
    Path out = directory.resolve("out");
    MadeUpFolder folder =
        new MadeUpFolder(
            out,
            Study.of(RICIAN, "realizations=2"),
            (point, realization) -> MadeUpFolder.solved(point, realization, realization));
    folder.command("report");
    folder.command("export", "--to", out.resolve("rows.csv").toString());
    Invocation.of(
        "convergence {} --set schemes=es --set traffic=multicast --out {}",
        Files.write(directory.resolve("study.conf"), List.of(RICIAN, "realizations=1")),
        out);

    for (String file : List.of("summary.csv", "differences.csv", "rows.csv", "convergence.csv")) {
      int column =
          List.of(Files.readAllLines(out.resolve(file)).get(0).split(","))
              .indexOf("rician_to_users_db");
      String script =
          "printf('[%%g]', unique(csvread('%s', 1, 0)(:, %d)))".formatted(file, column + 1);
      assertThat(OutsideTool.run(out, octave, "--norc", "--eval", script))
          .as(file)
          .contains("[-Inf][Inf]");
    }
  }
}
