package dev.starris.jobs.cli;

import static dev.starris.jobs.cli.ShellDesigner.ANSWER;
import static dev.starris.jobs.cli.ShellDesigner.STUDY;
import static dev.starris.jobs.cli.ShellDesigner.inRealization;
import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.OutsideTool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --designer}, and the folder that it leaves. */
@DisabledOnOs(OS.WINDOWS)
class DesignerRunTest {
  @TempDir private Path directory;

  @Test
  void rowsAreTheSameOnOneCoreAndOnTwo() throws Exception {
    String program =
        "--designer=mine="
            + OutsideTool.find("python3")
            + " src/test/resources/designers/aligned.py";
    String[] study = {
      "method = direct", "schemes = es", "realizations = 20", "output.designs = true"
    };
    TestRun one = new TestRun(directory, "one", study);
    one.master = "local[1]";
    TestRun two = new TestRun(directory, "two", study);

    assertThat(one.run(program)).as(one.err()).isZero();
    assertThat(two.run(program)).as(two.err()).isZero();

    String all = "* EXCLUDE (solve_seconds)";
    assertThat(two.select(all)).hasSize(80).isEqualTo(one.select(all));
    assertThat(two.select("DISTINCT power_w >= lower_bound_w")).containsExactly("true");
    assertThat(two.out.resolve("differences.csv")).content().contains("mine");
  }

  @Test
  void aFolderCountsFaultsRepeatsBreakdownsAndNoticesAChange() throws Exception {
    ShellDesigner designer = new ShellDesigner(directory);
    Path mended = directory.resolve("mended");
    String invalid = "echo '{\"c_t\": [1, 1], \"c_r\": [1, 1]}'";
    String deeds =
        "[ -e '%s' ] || exit 9; %s ;; %s) %s".formatted(mended, ANSWER, inRealization(2), invalid);
    String option = designer.option(inRealization(1), deeds);
    TestRun run = new TestRun(directory, "out", STUDY);

    assertThat(run.run(option)).as(run.err()).isZero();
    assertThat(run.err())
        .contains("program broke down in 1 of the rows", "exit status 9")
        .doesNotContain("bug");
    assertThat(counts(run)).containsExactly("3", "2", "1", "1");
    designer.assertAllEnded();

    Files.createFile(mended);
    assertThat(run.run(option)).as(run.err()).isZero();
    assertThat(counts(run)).containsExactly("4", "3", "1", "0");

    int starts = designer.starts();
    assertThat(Invocation.of("report {}", run.out).status()).isZero();
    assertThat(Invocation.of("export {} --to {}", run.out, directory.resolve("rows.csv")).status())
        .isZero();
    assertThat(run.out.resolve("manifest.json")).content().doesNotContain("designer.sh");
    for (String changed : List.of(option + " --fast", designer.option("never", ":"))) {
      assertThat(run.run(changed)).isEqualTo(2);
      assertThat(run.err()).contains("mine, whose command, script or file has changed");
    }
    assertThat(designer.starts()).isEqualTo(starts);
  }

  @Test
  void aProgramThatNeverWorksEndsTheRunAndLeavesItsNameFree() throws Exception {
    ShellDesigner designer = new ShellDesigner(directory);
    TestRun run = new TestRun(directory, "out", STUDY);
    assertThat(run.run()).as(run.err()).isZero();

    String broken = designer.option("*", "echo '{\"error\": \"no module named cvxpy\"}'");
    assertThat(run.run(broken, "--set=realizations=100000000")).isOne();
    assertThat(run.err()).containsPattern("error: The designer mine .*no module named cvxpy");
    designer.assertAllEnded();

    assertThat(run.run(designer.option("never", ":"))).as(run.err()).isZero();
    assertThat(counts(run)).containsExactly("4", "4", "0", "0");
  }

  @Test
  void anAnswerThatIsPrintedTwiceIsNotScoredForTheNextRow() throws Exception {
    String other = "echo '{\"c_t\": [0, 1], \"c_r\": [1, 0]}'";
    // The copy comes only after the next request, when it can no longer be seen as surplus.
    String twice = "%s; read -r request; %s; %s".formatted(other, other, ANSWER);
    TestRun run = new TestRun(directory, "out", STUDY);
    run.master = "local[1]";

    assertThat(run.run(new ShellDesigner(directory).option(inRealization(0), twice)))
        .as(run.err())
        .isZero();

    assertThat(run.err()).contains("twice").doesNotContain("suspect");
    assertThat(counts(run)).containsExactly("3", "3", "0", "1");
  }

  @Test
  void aSurplusLineMakesRowsSuspectAlsoInLaterRuns() throws Exception {
    // From the second row on, this is one answer behind, and it catches up only at the end.
    Path script =
        Files.writeString(
            directory.resolve("late.sh"),
            """
            answer() { echo '{"c_t": [1, 0], "c_r": [0, 1], "step": '$1'}'; }
            n=0
            while read -r request; do answer $n; n=$((n + 1)); done
            answer $n
            """);
    TestRun run = new TestRun(directory, "out", STUDY);
    run.master = "local[1]";

    for (int i = 0; i < 2; i++) {
      assertThat(run.run("--designer=mine=sh " + script)).as(run.err()).isZero();
      assertThat(run.err())
          .contains("up to 4 of its rows, in the realizations 0 to 3, are suspect");
    }
  }

  /** The designer's realizations, and its rows that are solved, invalid and errors. */
  private static List<String> counts(TestRun run) throws Exception {
    List<String> lines = Files.readAllLines(run.out.resolve("summary.csv"));
    List<String> header = List.of(lines.get(0).split(",", -1));
    String[] cells =
        lines.stream().filter(line -> line.contains("mine")).findAny().orElseThrow().split(",", -1);
    return List.of("realizations", "solved", "invalid", "error").stream()
        .map(name -> cells[header.indexOf(name)])
        .toList();
  }
}
