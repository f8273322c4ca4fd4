package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.report.MadeUpFolder;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that read results: report and export, and the report that run writes. */
class ReportCommandTest {
  @TempDir Path directory;

  @Test
  void reportWritesWhatRunWroteAndABlockedFigureFailsOnlyReport() throws IOException {
    TestRun run =
        new TestRun(directory, "out", "realizations = 3", "method = direct", "schemes = [es, ts]");
    assertThat(run.run()).as(run.err()).isZero();
    Map<String, String> written = derived(run.out);
    assertThat(written)
        .containsKeys("summary.csv", "report.html", "differences.csv")
        .containsKeys(
            "figures/power-vs-scheme-unicast.svg", "figures/power-vs-scheme-multicast.tex");
    delete(run.out, written);

    Invocation report = Invocation.of("report {}", run.out);
    assertThat(report.out()).isEqualTo(run.out());
    assertThat(report.err()).doesNotContain("warning");
    assertThat(derived(run.out)).isEqualTo(written);
    assertThat(run.out.resolve("staging")).doesNotExist();

    delete(run.out, written);
    Files.delete(run.out.resolve("figures"));
    Files.writeString(run.out.resolve("figures"), "a file in the way");
    assertThat(run.run()).isZero();
    assertThat(run.err()).contains("warning: the report is incomplete");
    assertThat(run.out.resolve("report.html")).exists();
    assertThat(Invocation.of("report {}", run.out).status()).isEqualTo(1);
  }

  @Test
  void outdatedFiguresGoAndTheUsersOwnFilesStay() throws IOException {
    Path out = folder("surface.elements=4").path;
    Invocation.of("report {}", out);
    Files.writeString(out.resolve("figures/power-vs-scheme-mine.tex"), "edited");
    folder("surface.elements=6").command("report");
    assertThat(derived(out).keySet())
        .filteredOn(name -> name.endsWith(".tex"))
        .containsExactly(
            "figures/distribution-of-power-unicast-elements_4.tex",
            "figures/outage-of-power-unicast-elements_4.tex",
            "figures/power-vs-elements-unicast.tex",
            "figures/power-vs-scheme-mine.tex");
  }

  @Test
  void anInterruptedRunsRowsAreReadAndKept() throws IOException {
    Path out = folder("seed=1").path;
    Path staged = Files.createDirectory(out.resolve("staging")).resolve("some.parquet");
    try (Stream<Path> files = Files.list(out.resolve("results"))) {
      Files.move(files.sorted().findFirst().orElseThrow(), staged);
    }
    assertThat(Invocation.of("report {}", out).err()).contains("has not finished");
    assertThat(out.resolve("summary.csv")).content().contains("es,unicast,sdp,10,2,0,3,3,0,0,0");
    assertThat(Invocation.of("export {} --to {}", out, directory.resolve("a.csv")).err())
        .contains("Wrote 15 rows");
    assertThat(staged).exists();
  }

  @Test
  void theOldestFormatIsExported() throws IOException {
    Path old = Path.of("src/test/resources/result-format-1/folder");
    Invocation export = Invocation.of("export {} --to {}", old, directory.resolve("old.csv"));
    assertThat(export.status()).as(export.err()).isZero();
    assertThat(Files.readAllLines(directory.resolve("old.csv"))).hasSize(25);
  }

  @Test
  void badInputIsRefusedAndNothingIsTouched() throws IOException {
    Path mine = Files.writeString(directory.resolve("mine.csv"), "mine");
    for (Path wrong : List.of(directory, directory.resolve("absent"), mine)) {
      Invocation.of("report {}", wrong).assertRefused("is not a result folder");
      Invocation.of("export {} --to a.csv", wrong).assertRefused("is not a result folder");
    }
    assertThat(directory.toFile().list()).containsExactly("mine.csv");
    Path out = folder("seed=1").path;
    Invocation.of("export {} --to a.xlsx", out).assertRefused("must end in .csv, .mat or .npz");
    Invocation.of("export {} --to {}", out, mine).assertRefused("--force");
    Invocation.of("export {} --to {}", out, out.resolve("results/a.csv"))
        .assertRefused("beside results/");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void convergenceKeepsTheEndOfEachOuterIterationInTheTraceOfSolve() throws IOException {
    String study =
        "--set surface.elements=4 --set realizations=2 --set traffic=unicast --set schemes=[ms,ts]";
    assertThat(
            Invocation.of("convergence " + study + " --realization 1 --out {}", directory).status())
        .isZero();

    Map<Integer, String> expected = new TreeMap<>();
    JsonNode row = Invocation.of("solve --json --trace --realization 1 " + study).rows().get(0);
    for (JsonNode step : row.get("trace")) {
      Stream<String> fields = Stream.of("outer", "inner", "power_w", "objective_w", "violation");
      expected.put(
          step.get("outer").asInt(),
          "1,ms,unicast,sdp,4,2,0,"
              + String.join(",", fields.map(it -> step.get(it).asText()).toList()));
    }
    assertThat(Files.readAllLines(directory.resolve("convergence.csv")))
        .filteredOn(line -> line.startsWith("1,"))
        .hasSizeGreaterThan(2)
        .containsExactlyElementsOf(expected.values());
    String svg = Files.readString(directory.resolve("violation-vs-iteration-unicast.svg"));
    assertThat(svg.split("translate", -1))
        .as("markers, with the legend's")
        .hasSize(expected.size() + 2);
    assertThat(directory.resolve("power-vs-iteration-unicast.tex")).exists();

    Invocation.of("convergence --set method=direct --out {}", directory)
        .assertRefused("method = sdp");
    Invocation.of("convergence --realization 100 --out {}", directory).assertRefused("0 to 99");
  }

  private MadeUpFolder folder(String override) throws IOException {
    return new MadeUpFolder(
        directory.resolve("out"),
        Study.of("realizations=3", "traffic=unicast", override),
        (point, realization) -> MadeUpFolder.solved(point, realization, realization));
  }

  private static void delete(Path out, Map<String, String> files) throws IOException {
    for (String name : files.keySet()) {
      Files.delete(out.resolve(name));
    }
  }

  private static Map<String, String> derived(Path out) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = out.relativize(file).toString();
        if (!name.startsWith("results") && !name.equals("manifest.json")) {
          texts.put(name, Files.readString(file));
        }
      }
    }
    return texts;
  }
}
