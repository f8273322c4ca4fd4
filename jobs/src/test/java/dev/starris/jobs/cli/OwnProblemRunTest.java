package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formulas and the wider models, through Spark and into a result folder. */
class OwnProblemRunTest {
  private static final String SMALL =
      "realizations = 2, traffic = unicast, schemes = es, surface.elements = 4";
  private static final String FORMULA =
      """
      minimize = "-sum(x * rate) + price * power"
      constants.price = [1, 2]
      unknowns.x { from = 0, to = 1, per-user = true }
      subject-to = ["sum(x) <= 1.5"]
      """;

  @TempDir private Path directory;

  @Test
  void aRunStoresWhatSolvePrintsAndCanBeExtended() throws Exception {
    TestRun run =
        new TestRun(
            directory,
            "out",
            SMALL,
            FORMULA,
            "access = rsma, surface.group-size = [1, 2], output.designs = true");

    assertThat(run.run()).as(run.err()).isZero();
    assertThat(run.run("--set", "constants.price=1:3")).as(run.err()).isZero();

    assertThat(run.err()).contains("Rows: 12, of which 8 are stored");
    List<String> printed = new ArrayList<>();
    for (JsonNode row :
        Invocation.of("solve {} --json --set constants.price=1:3", directory.resolve("out.conf"))
            .rows()) {
      printed.add(
          row.get("objective_value").asDouble()
              + " "
              + row.get("common_rates").size()
              + " "
              + row.at("/unknowns/x/1").asDouble());
    }
    assertThat(
            run.select(
                "objective_value, len(common_rates), CAST(regexp_extract(unknowns, ',(.*)]', 1) AS DOUBLE)"))
        .containsExactlyInAnyOrderElementsOf(printed);
    assertThat(
            run.select(
                "group_size, count(coefficients), count(scattering), max(len(scattering[2][4]))"))
        .containsExactly("1 6 0 null", "2 0 6 4");
    // A spreadsheet would compute a cell that starts with a minus sign.
    assertThat(Files.readString(run.out.resolve("summary.csv")))
        .doesNotContainPattern("(?m)(^|,)\"?-sum");
  }

  @Test
  void aFormulaMayJoinABuiltInObjectiveButNotReplaceAnother() throws Exception {
    TestRun run = new TestRun(directory, "out", SMALL);

    assertThat(run.run()).as(run.err()).isZero();
    assertThat(run.run("--set", "maximize=min(rate)")).as(run.err()).isZero();
    assertThat(run.run("--set", "maximize=sum(rate)")).isEqualTo(2);

    assertThat(run.err()).contains("maximize: min(rate) in the folder, sum(rate) now");
    assertThat(run.select("objective, count(objective_value)"))
        .containsExactly("formula 2", "power 0");
  }

  @Test
  void aFormulaThatIsUndefinedOnTheTrueChannelIsAFailedRow() throws Exception {
    List<JsonNode> rows =
        Invocation.ofWords(
                "solve",
                "--json",
                "--set",
                "realizations=6",
                "--set",
                "traffic=unicast",
                "--set",
                "schemes=es",
                "--set",
                "csi.error=0 dB",
                "--set",
                "maximize=log(min(rate) - 3)")
            .rows();

    assertThat(rows)
        .hasSize(6)
        .anyMatch(row -> row.get("message").asText().contains("undefined on the true channel"));
    assertThat(rows)
        .allMatch(
            row ->
                row.get("status").asText().equals("failed")
                    ? row.get("objective_value").isNull()
                    : Double.isFinite(row.get("objective_value").asDouble(Double.NaN)));
  }

  @Test
  void aStoredFolderOfFormatThreeKeepsItsIdsAndCanBeExtended() throws Exception {
    TestRun run = StoredFixture.copy(3, directory, "copy");
    String columns = "point_id, realization, constants, objective_value, unknowns, scattering";
    List<String> stored = run.select(columns);

    assertThat(run.run("--set", "realizations=3")).as(run.err()).isZero();

    assertThat(run.err()).contains("Rows: 12, of which 8 are stored");
    assertThat(run.select(columns)).hasSize(12).containsAll(stored);
  }

  @Test
  void aLaterReleasesKeyMattersOnlyToAFolderThatUsesIt() throws Exception {
    TestRun run = StoredFixture.copy(3, directory, "copy");
    Path manifest = run.out.resolve("manifest.json");
    String stored = Files.readString(manifest);

    Files.writeString(manifest, stored.replace("# noise =", "# later-key ="));
    assertThat(Invocation.of("report {}", run.out).status()).isZero();
    Files.writeString(manifest, stored.replace("# noise =", "later-key ="));
    Invocation.of("report {}", run.out).assertRefused("Use that version or a newer one");
  }
}
