package dev.starris.jobs.cli;

import static dev.starris.jobs.cli.ShellDesigner.STUDY;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --redo} and {@code --drop}. */
@DisabledOnOs(OS.WINDOWS)
class RedoAndDropTest {
  private static final Path OLD = Path.of("src/test/resources/result-format-2-designer");
  private static final String FIRST = "{\"c_t\": [1, 0], \"c_r\": [0, 1]}";
  private static final String SECOND = "{\"c_t\": [0, 1], \"c_r\": [1, 0]}";
  private static final String KEPT = "designer, realization, power_w, solve_seconds";

  @TempDir private Path directory;

  @Test
  void onlyTheNamedDesignersRowsChange() throws Exception {
    TestRun run = new TestRun(directory, "out", STUDY);
    succeed(run, designer("mine", FIRST), designer("other", SECOND));
    List<String> before = run.select(KEPT);
    Files.writeString(run.out.resolve("suspect-rows.txt"), "mine printed more\n");

    succeed(run, designer("mine", SECOND), "--redo=mine");

    assertThat(run.select(KEPT)).hasSize(12).containsAll(without("mine", before));
    assertThat(run.select("DISTINCT realization, power_w"))
        .as("both now give the second design")
        .hasSize(8);
    assertThat(run.out.resolve("suspect-rows.txt")).doesNotExist();

    succeed(run, "--drop=mine");

    assertThat(run.select(KEPT)).containsExactlyInAnyOrderElementsOf(without("mine", before));
    assertThat(run.out.resolve("summary.csv")).content().contains("other").doesNotContain("mine");
  }

  @Test
  void aRefusedRunLosesNothingAndAnInterruptedRemovalIsFinished() throws Exception {
    TestRun run = new TestRun(directory, "out", STUDY);
    String mine = designer("mine", FIRST);
    succeed(run, mine);
    List<String> before = run.select(KEPT);

    for (List<String> options :
        List.of(
            List.of("--redo=mine"),
            List.of("--drop=mien"),
            List.of("--drop=mine", mine),
            List.of("--redo=mine", mine, "--set=seed=9"))) {
      assertThat(run.run(options.toArray(String[]::new))).as(run.err()).isEqualTo(2);
    }
    assertThat(run.select(KEPT)).isEqualTo(before);

    Files.createFile(run.out.resolve("dropping-mine"));
    succeed(run);

    assertThat(run.select(KEPT)).containsExactlyInAnyOrderElementsOf(without("mine", before));
    assertThat(run.out.resolve("dropping-mine")).doesNotExist();
  }

  @Test
  void anOldFolderKeepsItsRowsForEachMethodUntilTheyAreRedone() throws Exception {
    TestRun run = new TestRun(directory, "out", Files.readString(OLD.resolve("study.conf")));
    try (Stream<Path> paths = Files.walk(OLD.resolve("folder"))) {
      for (Path path : paths.toList()) {
        Files.copy(path, run.out.resolve(OLD.resolve("folder").relativize(path)));
      }
    }
    List<String> before = run.select("point_id, " + KEPT);

    succeed(run, designer("mine", FIRST));
    assertThat(run.select("point_id, " + KEPT))
        .hasSize(8)
        .containsExactlyInAnyOrderElementsOf(before);

    succeed(run, designer("mine", FIRST), "--redo=mine");
    assertThat(run.select(KEPT)).hasSize(6);
  }

  private static String designer(String name, String answer) {
    return "--designer=%s=while read -r request; do echo '%s'; done".formatted(name, answer);
  }

  private static List<String> without(String designer, List<String> rows) {
    return rows.stream().filter(row -> !row.contains(designer)).toList();
  }

  private static void succeed(TestRun run, String... options) {
    assertThat(run.run(options)).as(run.err()).isZero();
  }
}
