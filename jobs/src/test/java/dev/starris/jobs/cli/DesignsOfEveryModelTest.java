package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --designs} beyond passive surfaces and the three first objectives. */
class DesignsOfEveryModelTest {
  private static final String BASE =
      "method=direct schemes=es traffic=unicast surface.elements=4 realizations=2 objective=sum-rate ";
  private static final String FORMULA = "objective=null maximize=sum(log(rate+x))-y*y-sum(x) ";
  private static final String UNKNOWNS =
      "unknowns.x={from=0.1,to=1,per-user=true} unknowns.y={from=-1,to=1} ";
  private static final String THREE = "users.reflection=2 per-user.role=[user,user,";

  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sum_rate | rate-floor=0.05bit/s/Hz",
        "energy_efficiency | objective=energy-efficiency",
        "secrecy_sum_rate | objective=secrecy-sum-rate " + THREE + "eavesdropper]",
        "secrecy_sum_rate | objective=secrecy-sum-rate schemes=ts designers.mine.scheme=ts "
            + THREE
            + "eavesdropper]",
        "harvested_w | objective=harvested-power rate-floor=0.01bit/s/Hz " + THREE + "harvester]",
        "objective_value | " + FORMULA + UNKNOWNS,
        "objective_value | objective=null minimize=sum(1/rate) subject-to=[\"antenna_power<=0.02\"]",
        "sum_rate | access=rsma",
        "min_rate | access=oma objective=min-rate",
        "min_rate | access=noma objective=min-rate users.reflection=2",
        "sum_rate | link=uplink",
        "min_rate | link=uplink access=noma objective=min-rate",
        "sum_rate | users.antennas=2",
        "sum_rate | surface.amplifier.power=0dBm",
        "sum_rate | surface.group-size=2",
        "power_w | objective=power surface.group-size=4",
        "sum_rate | beams=zero-forcing"
      })
  void ownDesignsGetTheirOwnValuesAndNoWarning(String value, String study) throws IOException {
    List<JsonNode> own = solve(study).rows();
    OwnDesigns designs = new OwnDesigns(own);
    for (String name : List.of("sides.npz", "sides.mat", "rows.npz", "surface.mat")) {
      designs.withBeams = !name.startsWith("surface");
      designs.bySides = name.startsWith("sides");
      designs.withOrder = name.startsWith("rows");
      // A surface alone also counts if it was printed with six decimals.
      designs.rounding = x -> name.startsWith("surface") ? Math.rint(1e6 * x) / 1e6 : x;

      Invocation score = score(study, designs.save(directory.resolve(name)));

      assertThat(score.err())
          .as(name)
          .doesNotContain("the designs of", "does not use", "in reverse");
      List<JsonNode> scored = mine(score);
      assertThat(scored).hasSameSizeAs(own);
      for (int i = 0; i < own.size(); i++) {
        assertThat(scored.get(i).get(value).asDouble())
            .as("%s: %s", name, scored.get(i))
            .isNotZero()
            .isCloseTo(
                own.get(i).get(value).asDouble(),
                withinPercentage(designs.withBeams ? 1e-10 : 0.3));
        for (String bound : List.of("lower_bound_w", "rate_upper_bound", "objective_bound")) {
          assertThat(scored.get(i).get(bound)).isEqualTo(own.get(i).get(bound));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed=1 | rate-floor=30bit/s/Hz | does not reach its rate",
        "seed=1 | subject-to=[\"antenna_power<=1e-9\"] | it breaks \"antenna_power",
        "seed=1 | beams=matched | is not matched",
        "link=uplink users.power=10dBm | users.power=9dBm | the power of user",
        "surface.amplifier.power=0dBm | surface.amplifier.power=-30dBm | what the surface sends",
        "surface.group-size=4 | surface.group-size=2 | no links between groups",
        FORMULA + UNKNOWNS + "| unknowns.y.from=0.5 | the unknown y needs"
      })
  void aDesignThatBreaksALimitIsInvalid(String made, String changed, String message)
      throws IOException {
    Path file = new OwnDesigns(solve(made).rows()).save(directory.resolve("designs.npz"));

    assertThat(mine(score(made + " " + changed, file)))
        .hasSize(2)
        .allSatisfy(
            row -> {
              assertThat(row.get("status").asText()).isEqualTo("invalid");
              assertThat(row.get("message").asText()).contains(message);
            });
  }

  @Test
  void whatAModelNeedsIsAskedFor() throws IOException {
    Path file = new OwnDesigns(solve("seed=1").rows()).save(directory.resolve("designs.npz"));

    score("access=rsma", file).assertRefused("the last row is the common beam");
    score(FORMULA + UNKNOWNS, file).assertRefused("unknowns.x is missing");
    assertThat(score("link=uplink", file).err())
        .contains("does not use w, and takes its own powers");
  }

  @Test
  void aFileMayBeForOneConstantAndForFewerRealizations() throws IOException {
    String study = "objective=null maximize=sum(rate)-price*power ";
    List<JsonNode> rows = solve(study + "constants.price=2").rows();
    ((ObjectNode) rows.get(0)).put("constants_price", 2);
    Path file = new OwnDesigns(rows).save(directory.resolve("designs.mat"), "constants_price");

    assertThat(
            mine(
                score(
                    study
                        + "constants.price=[1.0,2.0] realizations=3 designers.mine.realizations=2",
                    file)))
        .extracting(row -> row.get("objective_value"))
        .containsExactly(rows.get(0).get("objective_value"), rows.get(1).get("objective_value"));
  }

  @ParameterizedTest
  @CsvSource({
    "0, the matrices of scattering are transposed",
    "1, keep the rule if they are transposed"
  })
  void transposedScatteringIsNamed(int behind, String words) throws IOException {
    String study = "surface.group-size=4 realizations=10 users.transmission=" + behind;
    List<JsonNode> rows = solve(study).rows();
    for (JsonNode row : rows) {
      JsonNode original = row.get("scattering").deepCopy();
      for (int entry = 0; entry < 32; entry++) {
        int side = entry / 16;
        ((ArrayNode) row.get("scattering").get(side).get(entry / 4 % 4))
            .set(entry % 4, original.get(side).get(entry % 4).get(entry / 4 % 4));
      }
    }

    assertThat(score(study, new OwnDesigns(rows).save(directory.resolve("designs.npz"))).err())
        .contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=34 realizations=1 schemes=conventional designers.mine.scheme=conventional users.reflection=2 access=noma surface.phase-bits=2 objective=energy-efficiency consumption.fixed=20dBm noise=-85dBm",
        "seed=31 schemes=conventional designers.mine.scheme=conventional users.transmission=2 users.reflection=2 access=rsma objective=harvested-power per-user.role=[user,user,harvester,user]",
        "seed=48 realizations=3 surface.elements=2 direct-links.enabled=true beams=matched surface.group-size=2 objective=harvested-power per-user.role=[harvester,user]"
      })
  void aFewRightDesignsThatAlignNoPathsGetNoWarning(String study) throws IOException {
    Path file = new OwnDesigns(solve(study).rows()).save(directory.resolve("designs.npz"));

    assertThat(score(study, file).err()).doesNotContain("the designs of");
  }

  @Test
  void aPartThatNoPointUsesIsNamed() throws IOException {
    List<JsonNode> rows = solve("access=oma").rows();
    rows.forEach(row -> ((ObjectNode) row).putArray("common_rates").add(0).add(0));
    Path file = new OwnDesigns(rows).save(directory.resolve("designs.npz"));

    assertThat(score("access=oma", file).err()).contains("does not use common_rates");
    assertThat(score("access=[oma,rsma]", file).err()).doesNotContain("does not use");
  }

  @Test
  void anOrderMayCountFromOneAndAReversedOneIsNamed() throws IOException {
    String study = "access=noma objective=power realizations=8";
    List<JsonNode> rows = solve(study).rows();
    OwnDesigns designs = new OwnDesigns(rows);
    designs.withOrder = true;
    for (JsonNode row : rows) {
      int first = row.get("decoding_order").get(0).asInt();
      ((ObjectNode) row).putArray("decoding_order").add(first + 1).add(2 - first);
    }

    assertThat(mine(score(study, designs.save(directory.resolve("from-one.mat")))))
        .map(row -> row.get("power_w"))
        .isEqualTo(rows.stream().map(row -> row.get("power_w")).toList());
    rows.forEach(
        row ->
            row.<ArrayNode>withArray("decoding_order")
                .add(row.<ArrayNode>withArray("decoding_order").remove(0)));
    assertThat(score(study, designs.save(directory.resolve("reversed.npz"))).err())
        .contains("if decoding_order is reversed.");
  }

  @Test
  void anglesOnAnActiveSurfaceAreNamed() throws IOException {
    String study = "surface.amplifier.power=0dBm";
    List<JsonNode> rows = solve(study).rows();
    for (JsonNode row : rows) {
      for (JsonNode side : row.get("coefficients")) {
        for (JsonNode c : side) {
          double angle = Math.atan2(c.get(1).asDouble(), c.get(0).asDouble());
          ((ArrayNode) c).removeAll().add(angle).add(0);
        }
      }
    }

    assertThat(score(study, new OwnDesigns(rows).save(directory.resolve("designs.npz"))).err())
        .contains("if they are angles");
  }

  private static List<JsonNode> mine(Invocation score) throws IOException {
    return score.rows().stream()
        .filter(row -> row.path("designer").asText().equals("mine"))
        .toList();
  }

  private static Invocation score(String settings, Path file) {
    return Invocation.of(line(settings) + " --designs {}", Path.of("mine=" + file));
  }

  private static Invocation solve(String settings) {
    return Invocation.of(line(settings));
  }

  private static String line(String settings) {
    return "solve --json --set " + String.join(" --set ", (BASE + settings).split(" +"));
  }
}
