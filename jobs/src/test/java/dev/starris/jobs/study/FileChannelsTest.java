package dev.starris.jobs.study;

import static dev.starris.jobs.study.StudyFiles.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.file.ChannelExport;
import dev.starris.datasets.file.Format;
import dev.starris.datasets.npz.NpzWriter;
import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.row.RowStatus;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FileChannelsTest {
  private static final String SAMPLE = "channels.file=../datasets/samples/paper.";

  @TempDir Path folder;

  @Test
  void theFileDecidesTheSizes() {
    Study study =
        Study.of(
            "channels.file=../datasets/reference/four-users-m20-n4.npz",
            "surface.elements=[4, 5]",
            "seed=3");

    assertThat(study.realizations()).isEqualTo(8);
    assertThat(study.points())
        .hasSize(10)
        .extracting(Point::shape)
        .containsOnly(new ChannelShape(20, 4, 2, 2));
    assertThat(study.channelFileDescription().orElseThrow())
        .containsPattern("\\d+ realizations, M = \\d+, N = \\d+, \\d+ T and \\d+ R users");
    assertThat(String.join("\n", study.warnings()))
        .contains("surface.elements is ignored: it is 20", "seed has no effect");
  }

  @Test
  void theSamplesAreTheFirstGeneratedChannelsInEveryFormat() {
    Channel generated = Study.of().points().get(0).openChannels().realization(7);
    List<Point> points =
        Stream.of("npz", "mat", "parquet")
            .map(ending -> Study.of(SAMPLE + ending).points().get(0))
            .toList();

    assertThat(points).extracting(Point::id).containsOnly(points.get(0).id());
    assertThat(points.get(0).openChannels().realization(7))
        .usingRecursiveComparison()
        .isEqualTo(generated);
  }

  @Test
  void moreRealizationsThanTheFileHasAreRefused() {
    assertThatThrownBy(() -> Study.of(SAMPLE + "npz", "realizations=9"))
        .hasMessageContaining("holds only 8");
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aChangedFileIsNoticed(Format format) throws IOException {
    write(format);
    Study before = load(folder, "channels.file = channels");
    write(format, "seed=2");

    assertThat(load(folder, "channels.file = channels").points().get(0).id())
        .isNotEqualTo(before.points().get(0).id());
    assertThatThrownBy(() -> new RowSolver().solve(Study.parse(before.render()).points().get(0), 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("has changed since the study began");
  }

  @Test
  void missingPathLossIsPointedOut() throws IOException {
    write(
        Format.NPZ,
        "path-loss={reference-gain = 0 dB, exponent { to-surface = 0, to-users = 0 }}",
        "direct-links={enabled = true, exponent = 0}");
    String study = "channels.file = channels";
    String hops = "channels={g.gain = -60 dB, v.gain = -40 dB}";

    assertThat(load(folder, study).warnings())
        .singleElement()
        .asString()
        .contains("the path loss is probably missing", "-90 dBm", "channels.g.gain");
    assertThat(load(folder, study, hops).warnings())
        .singleElement()
        .asString()
        .contains("channels.d.gain");
    assertThat(load(folder, study, hops, "channels.d.gain=-100 dB").warnings()).isEmpty();
    assertThat(load(folder, study, "noise=1 W").warnings()).isEmpty();
  }

  /** The noise of -90 dBm, in watts or milliwatts, goes into one hop or is shared between them. */
  @ParameterizedTest
  @CsvSource({"120, 0", "90, 0", "0, 90", "45, 45"})
  void channelsDividedByTheNoiseArePointedOut(int gDb, int vDb) throws IOException {
    write(Format.NPZ);
    String study = "channels { file = channels, g.gain = %s dB, v.gain = %s dB }";

    assertThat(load(folder, study.formatted(gDb, vDb)).warnings())
        .singleElement()
        .asString()
        .contains("divided by the noise");
    assertThat(load(folder, study.formatted(gDb, vDb), "noise=0 dBm").warnings()).isEmpty();
    assertThat(load(folder, study.formatted(-40, 40)).warnings()).isEmpty();
  }

  @Test
  void cascadedChannelsNeedThePowerOfTheirHops() throws IOException {
    Channel channel = Study.of("method=direct").points().get(0).openChannels().realization(0);
    int m = channel.elements();
    int n = channel.antennas();
    try (ArrayWriter writer = new NpzWriter(Files.newOutputStream(folder.resolve("channels")))) {
      for (int k = 0; k < 2; k++) {
        ZMatrixRMaj conjugates = new ZMatrixRMaj(m, m);
        for (int i = 0; i < m; i++) {
          conjugates.set(i, i, channel.v().getReal(k, i), -channel.v().getImag(k, i));
        }
        ZMatrixRMaj h = new ZMatrixRMaj(m, n);
        CommonOps_ZDRM.mult(conjugates, channel.g(), h);
        writer.complexes("H" + k, List.of(m, n), h.data);
      }
    }
    String[] keys = {"method=direct", "schemes=es", "traffic=multicast"};

    Study study = load(folder, "channels { file = channels, cascaded.variable = [H0, H1] }", keys);

    assertThat(study.warnings()).isEmpty();
    assertThat(power(Study.parse(study.render())))
        .isCloseTo(power(Study.of(keys)), withinPercentage(0.1));

    String cascaded = "channels { file = channels, cascaded.variable = [H0, H1] }";
    for (String key : List.of("surface.amplifier.power=0 dBm", "surface.group-size=[1, 2]")) {
      assertThatThrownBy(() -> load(folder, cascaded, key)).hasMessageContaining("give G and v");
    }
    assertThat(load(folder, cascaded, "csi.error=-10 dB").warnings())
        .singleElement()
        .asString()
        .contains("how starris splits them");
    assertThat(
            warningsOfExport(
                "channels.file=" + folder.resolve("channels"),
                "channels.cascaded.variable=[H0, H1]"))
        .singleElement()
        .asString()
        .contains("only one way to split");
  }

  @Test
  void anExportDoesNotWarnOfSchemes() {
    assertThat(warningsOfExport("users.transmission=0", "schemes=es")).isEmpty();
    assertThat(warningsOfExport(SAMPLE + "npz")).isEmpty();
  }

  private static List<String> warningsOfExport(String... overrides) {
    return Study.loadChannels(null, List.of(overrides), null, ByteSource::local).warnings();
  }

  @Test
  void listsForUsersInTheFilesOrderAreDoubted() {
    String noises = "per-user.noise=[-90 dBm, -80 dBm]";

    assertThat(Study.of(SAMPLE + "npz", "channels.sides=[r, t]", noises).warnings())
        .singleElement()
        .asString()
        .contains("T users first");
    assertThat(Study.of(SAMPLE + "npz", "channels.sides=[t, r]", noises).warnings()).isEmpty();
    assertThat(Study.of(SAMPLE + "npz", "channels.sides=[r, t]").warnings()).isEmpty();
  }

  private static double power(Study study) {
    Point point = study.points().get(0);
    return new RowSolver().solve(point, 0).powerWatts();
  }

  @Test
  void aDoubtAboutTheLayoutReachesTheUser() throws IOException {
    try (ArrayWriter writer = new NpzWriter(Files.newOutputStream(folder.resolve("channels")))) {
      writer.reals("G", List.of(8, 3), new double[24]);
      writer.reals("v_t", List.of(3, 8), new double[24]);
      writer.reals("v_r", List.of(3, 8), new double[24]);
    }
    String study = "channels.file = channels, method = direct";

    assertThat(load(folder, study).warnings())
        .singleElement()
        .asString()
        .contains("channels.v.axes = SM");
    assertThatThrownBy(() -> load(folder, study, "realizations=3"))
        .hasMessageContainingAll("holds only 1", "channels.v.axes = SM");
  }

  @Test
  void aFileFromMatlabRunsThroughThePrintedMappingOnceItIsChecked() {
    Path file = Path.of("../../shared/outside/matlab-four-users.mat");
    assumeTrue(Files.exists(file), "needs ../shared");
    String channels = "channels.file=" + file;
    String advice = catchThrowable(() -> Study.of(channels)).getMessage();
    String mapping = advice.substring(advice.indexOf("channels {"), advice.lastIndexOf('}') + 1);

    assertThatThrownBy(() -> load(folder, mapping, channels)).hasMessageContaining("?");
    Point point = load(folder, mapping.replace("?", ""), channels, "method=direct").points().get(0);

    assertThat(point.shape()).isEqualTo(new ChannelShape(50, 4, 2, 2));
    assertThat(point.openChannels().realization(0).d()).isPresent();
    assertThat(new RowSolver().solve(point, 0).status()).isEqualTo(RowStatus.SOLVED);
  }

  private void write(Format format, String... overrides) throws IOException {
    new ChannelExport(Study.of(overrides).points().get(0).openChannels(), 5, format)
        .writeTo(Files.newOutputStream(folder.resolve("channels")));
  }
}
