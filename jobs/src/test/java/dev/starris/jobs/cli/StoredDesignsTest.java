package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --designs}, mostly with starris's own designs, which must get their own values. */
class StoredDesignsTest {
  private static final String BASE =
      "method=direct schemes=es traffic=unicast surface.elements=6 realizations=3 ";

  private static final String HARVESTING =
      "objective=harvested-power per-user.role=[user,harvester] rate-floor=1bit/s/Hz";

  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource({
    "es, power_w, method=sdp",
    "es, power_w, surface.elements=3 base-station.antennas=3",
    "es, power_w, surface.elements=1 realizations=1 traffic=multicast",
    "ms, power_w, traffic=multicast",
    "ues, power_w, surface.phases=coupled surface.efficiency=0.8",
    "conventional, power_w, surface.phase-bits=2",
    "ts, power_w, users.transmission=2",
    "ts, sum_rate, objective=sum-rate",
    "es, power_w, users.transmission=0",
    "es, power_w, access=noma",
    "es, power_w, access=noma base-station.antennas=1 users.reflection=2",
    "es, sum_rate, 'objective=sum-rate per-user.weight=[1,2]'",
    "ms, sum_rate, objective=sum-rate access=noma",
    "es, min_rate, objective=min-rate access=noma",
    "es, min_rate, objective=min-rate traffic=multicast"
  })
  void ownDesignsGetTheirOwnValuesAndBounds(String scheme, String value, String settings)
      throws IOException {
    String study = settings + " schemes=" + scheme;
    List<JsonNode> own = solve(study).rows();
    OwnDesigns designs = new OwnDesigns(own);
    for (String name : List.of("w.npz", "w.mat", "surface.npz", "surface.mat")) {
      designs.withBeams = name.startsWith("w");
      Invocation score =
          score(study + " designers.mine.scheme=" + scheme, designs.save(directory.resolve(name)));
      List<JsonNode> scored =
          score.rows().stream().filter(row -> row.hasNonNull("designer")).toList();

      assertThat(score.err()).doesNotContain("the designs of", "does not use");
      assertThat(scored).hasSameSizeAs(own);
      for (int i = 0; i < own.size(); i++) {
        JsonNode row = scored.get(i);
        assertThat(row.get(value).asDouble())
            .as("%s: %s", name, row)
            .isPositive()
            .isCloseTo(
                own.get(i).get(value).asDouble(),
                withinPercentage(designs.withBeams ? 1e-10 : 1e-3));
        assertThat(row.get("solve_seconds").asDouble()).isZero();
        for (String same : List.of("scheme", "lower_bound_w", "rate_upper_bound")) {
          assertThat(row.get(same)).isEqualTo(own.get(i).get(same));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "objective=sum-rate, true, surface, c_t and c_r are conjugated.",
    "objective=sum-rate, false, surface, c_t and c_r are conjugated.",
    "objective=power, false, surface, c_t and c_r are conjugated.",
    "objective=power, true, beams, if w is conjugated.",
    "objective=sum-rate, true, transposed, if w is transposed",
    "objective=min-rate, true, transposed beams, if w is conjugated and w is transposed",
    "objective=power, false, sides, c_t and c_r are swapped."
  })
  void anotherConventionIsNamed(String objective, boolean withBeams, String slips, String cause)
      throws IOException {
    String study = objective + " realizations=10 surface.elements=12";
    List<JsonNode> rows = solve(study).rows();
    for (JsonNode row : rows) {
      ArrayNode c = (ArrayNode) row.get("coefficients");
      JsonNode w = row.get("beamformers");
      if (slips.contains("surface")) {
        conjugate(c);
      }
      if (slips.contains("beams")) {
        conjugate(w);
      }
      if (slips.contains("transposed")) {
        ((ArrayNode) w.get(0)).set(1, ((ArrayNode) w.get(1)).set(0, w.get(0).get(1)));
      }
      if (slips.contains("sides")) {
        c.add(c.remove(0));
      }
    }
    OwnDesigns designs = new OwnDesigns(rows);
    designs.withBeams = withBeams;

    Invocation score = score(study, designs.save(directory.resolve("designs.npz")));
    assertThat(score.err()).contains("warning: the designs of mine", cause);
    assertThat(score.rows()).hasSize(20);
  }

  @ParameterizedTest
  @CsvSource({
    "objective=sum-rate, seed=2, true, made for other channels",
    "objective=power, seed=2, false, made for other channels",
    "sinr.unicast=10dB, sinr.unicast=0dB, true, another target",
    "objective=sum-rate base-station.power=20dBm, base-station.power=30dBm, true, another budget",
    "seed=1, 'sinr.unicast=[0dB,5dB]', false, serves points that differ in sinr_db"
  })
  void designsForAnotherStudyAreNoticed(
      String made, String changed, boolean withBeams, String cause) throws IOException {
    String study = "realizations=20 " + made;
    OwnDesigns designs = new OwnDesigns(solve(study).rows());
    designs.withBeams = withBeams;
    Path file = designs.save(directory.resolve("designs.npz"));

    assertThat(score(study, file).err()).doesNotContain("the designs of", "serves points");
    assertThat(score(study + " " + changed, file).err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "objective=sum-rate access=oma",
        "objective=energy-efficiency consumption.fixed=20dBm",
        HARVESTING
      })
  void conjugatedBeamsAreNamedWhereSomeLoseNextToNothing(String problem) throws IOException {
    String study = problem + " realizations=6 surface.elements=8";
    List<JsonNode> rows = solve(study).rows();
    Path file = directory.resolve("designs.npz");

    assertThat(score(study, new OwnDesigns(rows).save(file)).err())
        .doesNotContain("the designs of");
    rows.forEach(row -> conjugate(row.get("beamformers")));
    assertThat(score(study, new OwnDesigns(rows).save(file)).err()).contains("if w is conjugated.");
  }

  @Test
  void surfacesForOtherChannelsAreNoticedThoughMostMissAFloor() throws IOException {
    String study = HARVESTING + " realizations=6 surface.elements=8";
    List<JsonNode> rows = new ArrayList<>(solve(study).rows());
    Collections.rotate(rows, 1);
    OwnDesigns designs = new OwnDesigns(rows);
    designs.withBeams = false;

    assertThat(score(study, designs.save(directory.resolve("designs.npz"))).err())
        .contains("made for other channels");
  }

  @Test
  void zeroForcingWhereItIsNeedlessIsNoOtherConvention() throws IOException {
    String study = "objective=min-rate realizations=12 surface.elements=8";
    Path file = directory.resolve("designs.npz");
    OwnDesigns aligned = new OwnDesigns(solve(study + " access=oma").rows());
    aligned.withBeams = false;
    List<JsonNode> rows = scored(study + " beams=zero-forcing", aligned.save(file));

    assertThat(score(study + " access=oma", new OwnDesigns(rows).save(file)).err())
        .doesNotContain("the designs of");
    for (JsonNode row : rows) {
      ArrayNode w = (ArrayNode) row.get("beamformers");
      w.add(w.remove(0));
    }
    assertThat(score(study, new OwnDesigns(rows).save(file)).err()).contains("to come first in w");
  }

  @Test
  void beamsUnderAnotherNameAreNotDroppedInSilence() throws IOException {
    OwnDesigns designs = new OwnDesigns(solve("seed=1").rows());

    designs.beamsName = "beamformers";
    score("seed=1", designs.save(directory.resolve("a.mat"))).assertRefused("call it w");
    designs.beamsName = "F";
    assertThat(score("seed=1", designs.save(directory.resolve("a.npz"))).err())
        .contains("warning: ", "does not use F, and takes its own beams");
  }

  @Test
  void singlePrecisionIsEnough() throws IOException {
    OwnDesigns designs = new OwnDesigns(solve("realizations=30").rows());
    designs.rounding = value -> (float) value;

    assertThat(scored("realizations=30", designs.save(directory.resolve("single.npz"))))
        .hasSize(30)
        .allMatch(row -> row.get("status").asText().equals("solved"));
  }

  @ParameterizedTest
  @CsvSource({
    "seed=1, designers.mine.scheme=ms, binary amplitudes by",
    "seed=1, surface.phases=coupled, coupled phases by",
    "seed=1, surface.efficiency=0.8, energy conservation by 0.250",
    "seed=1, sinr.unicast=0.01dB, does not reach its rate",
    "objective=sum-rate base-station.power=30dBm, base-station.power=29dBm, exceeds the budget by 1.00 dB"
  })
  void aDesignThatBreaksARuleIsInvalid(String made, String changed, String message)
      throws IOException {
    Path file = new OwnDesigns(solve(made).rows()).save(directory.resolve("designs.npz"));

    assertThat(scored(made + " " + changed, file))
        .hasSize(3)
        .allSatisfy(
            row -> {
              assertThat(row.get("status").asText()).isEqualTo("invalid");
              assertThat(row.get("message").asText()).contains(message);
            });
  }

  @Test
  void scalarsAndSizesSendEachFileOfAFolderToItsPoint() throws IOException {
    String[] columns = {"sinr_db", "traffic"};
    new OwnDesigns(solve("sinr.unicast=3dB").rows()).save(directory.resolve("a.npz"), columns);
    new OwnDesigns(solve("sinr.unicast=3dB surface.elements=4").rows())
        .save(directory.resolve("b.mat"), columns);
    new OwnDesigns(solve("sinr.unicast=5dB").rows()).save(directory.resolve("c.mat"), columns);
    new OwnDesigns(solve("sinr.unicast=9dB").rows()).save(directory.resolve("unused.npz"), columns);
    Files.writeString(directory.resolve("README.txt"), "not a design");

    assertThat(
            scored(
                "sinr.unicast=[3dB,5dB] sinr.multicast=3dB surface.elements=[4,6] traffic=[unicast,multicast]",
                directory))
        .hasSize(9)
        .extracting(
            row -> row.get("status").asText() + row.get("elements") + " " + row.get("sinr_db"))
        .containsOnly("solved6 3.0", "solved4 3.0", "solved6 5.0");
  }

  @Test
  void aFolderMayHaveAFileForEachRealization() throws IOException {
    List<JsonNode> own = solve("realizations=11").rows();
    for (int i = 0; i < own.size(); i++) {
      new OwnDesigns(own.subList(i, i + 1)).save(directory.resolve("design" + i + ".mat"));
    }

    assertThat(scored("realizations=11", directory).stream().map(row -> row.get("power_w")))
        .containsExactlyElementsOf(own.stream().map(row -> row.get("power_w")).toList());
  }

  @Test
  void filesThatCannotServeAreRefused() throws IOException {
    OwnDesigns designs = new OwnDesigns(solve("seed=1").rows());
    Path file = designs.save(directory.resolve("a.npz"), "sinr_db");

    score("realizations=4", file).assertRefused("only 3 of the study's 4 realizations");
    score("surface.elements=8", file).assertRefused("c_t is 3×6");
    score("base-station.antennas=4", file).assertRefused("w does not hold 2×4");
    score("designers.mine.scheme=ts", file).assertRefused("time_shares is missing");
    score("sinr.unicast=1dB", file).assertRefused("is for sinr_db = 0");
    score("seed=1", directory.resolve("absent.npz")).assertRefused("no such file");
    designs.save(directory.resolve("b.mat"));
    score("seed=1", directory).assertRefused("are for the same point");
    score("seed=1", Path.of("../datasets/samples/paper.npz")).assertRefused("neither c_t nor c_r");
  }

  @Test
  void aResultFolderNoticesOtherDesignsButNotAnotherFormat() throws IOException {
    OwnDesigns designs = new OwnDesigns(solve("seed=1").rows());
    TestRun run = new TestRun(directory, "out", BASE.split(" "));
    assertThat(run.run("--designs=mine=" + designs.save(directory.resolve("a.npz"))))
        .as(run.err())
        .isZero();

    assertThat(run.run("--designs=mine=" + designs.save(directory.resolve("a.mat"))))
        .as(run.err())
        .isZero();
    assertThat(run.err()).contains("Rows: 6, of which 6 are stored");

    designs.rounding = value -> -value;
    assertThat(run.run("--designs=mine=" + designs.save(directory.resolve("a.npz")))).isEqualTo(2);
    assertThat(run.err()).contains("has changed");
  }

  private static void conjugate(JsonNode matrix) {
    for (JsonNode row : matrix) {
      row.forEach(pair -> ((ArrayNode) pair).set(1, -pair.get(1).asDouble()));
    }
  }

  private static List<JsonNode> scored(String settings, Path file) throws IOException {
    return score(settings, file).rows().stream().filter(row -> row.hasNonNull("designer")).toList();
  }

  private static Invocation score(String settings, Path file) {
    return Invocation.of(line(settings) + " --designs {}", Path.of("mine=" + file));
  }

  private static Invocation solve(String settings) {
    return Invocation.of(line(settings));
  }

  private static String line(String settings) {
    return "solve --json --set " + (BASE + settings).replace(" ", " --set ");
  }
}
