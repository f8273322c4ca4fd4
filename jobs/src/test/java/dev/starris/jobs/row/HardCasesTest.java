package dev.starris.jobs.row;

import static dev.starris.jobs.row.Rows.decibels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.file.ChannelExport;
import dev.starris.datasets.file.Format;
import dev.starris.jobs.study.Study;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Extreme scales, odd sizes and impossible demands, under both methods. */
class HardCasesTest {
  private static final String BOTH = "method=[sdp, direct]";
  private static final String SAMPLE = "channels.file=../datasets/samples/paper.npz";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "noise=-150 dBm, -60",
    "noise=-30 dBm, 60",
    "noise=-120 dBW, 0",
    "noise=1e-12 W, 0",
    "'channels={g.gain = 120 dB, v.gain = -120 dB}', 0"
  })
  void unitsOnlyShiftThePower(String change, double shift) {
    List<ResultRow> plain = Rows.of(SAMPLE, BOTH, "realizations=2");
    List<ResultRow> scaled = Rows.of(SAMPLE, BOTH, "realizations=2", change);

    for (int i = 0; i < plain.size(); i++) {
      ResultRow before = plain.get(i);
      ResultRow after = scaled.get(i);
      assertThat(decibels(after.powerWatts() / before.powerWatts())).isCloseTo(shift, within(1e-6));
      assertThat(decibels(after.lowerBoundWatts() / before.lowerBoundWatts()))
          .isCloseTo(shift, within(1e-3));
      if (before.unrefinedPowerWatts() != null) {
        assertThat(decibels(after.unrefinedPowerWatts() / before.unrefinedPowerWatts()))
            .isCloseTo(shift, within(1e-4));
      }
    }
  }

  @Test
  void oneDeadChannelLeavesTheOthersSolved() throws IOException {
    ChannelSource generated = generated();
    Channel dead =
        Channel.of(new ZMatrixRMaj(10, 2), new ZMatrixRMaj(1, 10), new ZMatrixRMaj(1, 10));

    List<ResultRow> rows = Rows.of(BOTH, file(20, s -> s == 7 ? dead : generated.realization(s)));

    assertThat(rows)
        .hasSize(400)
        .allSatisfy(
            row ->
                assertThat(row.status())
                    .isEqualTo(row.realization() == 7 ? RowStatus.INFEASIBLE : RowStatus.SOLVED));
  }

  @Test
  void aUserWithNoChannelIsInfeasible() throws IOException {
    Channel live = generated().realization(0);
    ZMatrixRMaj none = new ZMatrixRMaj(1, 10);

    assertInfeasible(Rows.of(BOTH, file(1, s -> Channel.of(live.g(), links(live, 0), none))));
  }

  @Test
  void identicalUsersShareAStreamButCannotHaveOneEach() throws IOException {
    Channel live = generated().realization(0);
    String twins = file(1, s -> Channel.of(live.g(), links(live, 0, 0), links(live, 1)));

    assertInfeasible(
        Rows.of(
            BOTH,
            twins,
            "traffic=unicast",
            "sinr.unicast=3 dB",
            "schemes=[es, ms, ues, conventional]"));
    assertValid(Rows.of(BOTH, twins, "traffic=unicast", "sinr.unicast=-10 dB"));
    assertValid(Rows.of(BOTH, twins, "traffic=multicast"));
  }

  @ParameterizedTest
  @CsvSource({"base-station.antennas=1, 3 dB", "'users={transmission = 2, reflection = 2}', 10 dB"})
  void moreUnicastUsersThanAntennasNeedTimeSwitching(String sizes, String target) {
    Function<String, List<ResultRow>> rows =
        schemes ->
            Rows.of(
                BOTH,
                sizes,
                schemes,
                "realizations=2",
                "traffic=unicast",
                "sinr.unicast=" + target);

    assertInfeasible(rows.apply("schemes=[es, ms, ues, conventional]"));
    assertValid(rows.apply("schemes=ts"));
  }

  @Test
  void oneElementCannotBeSwitchedToBothSides() {
    assertInfeasible(
        Rows.of(BOTH, "realizations=2", "surface.elements=1", "schemes=[ms, conventional]"));
    assertValid(
        Rows.of(
            BOTH,
            "realizations=2",
            "surface.elements=1",
            "schemes=[es, ues, ts]",
            "sinr.unicast=-3 dB"));
  }

  @Test
  void aCappedOuterLoopGivesItsViolation() {
    List<ResultRow> rows =
        Rows.of("realizations=2", "schemes=ms", "sdp.max-outer-iterations=1", "refine=false");

    assertValid(rows);
    assertThat(rows)
        .allSatisfy(
            row -> {
              assertThat(row.status()).isEqualTo(RowStatus.ITERATION_LIMIT);
              assertThat(row.message()).containsPattern("violation.*\\d");
            });
  }

  @ParameterizedTest
  @CsvSource({"7, 2, 0", "12, 2, 0", "3, 6, 0", "10, 2, 20", "10, 2, 30"})
  void oddSizesAndHighTargetsGiveValidDesigns(int elements, int antennas, int targetDb) {
    for (String method : List.of("refine=false", "refine=true", "method=direct")) {
      assertValid(
          Rows.of(
              method,
              "realizations=1",
              "surface.elements=" + elements,
              "base-station.antennas=" + antennas,
              "sinr.unicast=" + targetDb + " dB"));
    }
  }

  @Test
  void coupledPhasesHaveNoUnrefinedPower() {
    List<ResultRow> rows = Rows.of("realizations=1", "schemes=[es, ues]", "surface.phases=coupled");

    assertValid(rows);
    assertThat(rows).extracting(ResultRow::unrefinedPowerWatts).containsOnlyNulls();
  }

  private static void assertValid(List<ResultRow> rows) {
    assertThat(rows).isNotEmpty().allSatisfy(ModelCheck::assertValid);
  }

  private static void assertInfeasible(List<ResultRow> rows) {
    assertThat(rows)
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(row.status())
                  .as("%s: %s", row.point().cells().subList(0, 6), row.message())
                  .isEqualTo(RowStatus.INFEASIBLE);
              assertThat(row.message()).isNotBlank();
              assertThat(row.powerWatts()).isNull();
            });
  }

  private static ChannelSource generated() {
    return Study.of().points().get(0).openChannels();
  }

  private static ZMatrixRMaj links(Channel channel, int... users) {
    ZMatrixRMaj rows = new ZMatrixRMaj(users.length, channel.elements());
    int width = 2 * channel.elements();
    for (int i = 0; i < users.length; i++) {
      System.arraycopy(channel.v().data, users[i] * width, rows.data, i * width, width);
    }
    return rows;
  }

  private String file(int realizations, ChannelSource channels) throws IOException {
    Path file = folder.resolve("channels.npz");
    new ChannelExport(channels, realizations, Format.NPZ).writeTo(Files.newOutputStream(file));
    return "channels.file=" + file;
  }
}
