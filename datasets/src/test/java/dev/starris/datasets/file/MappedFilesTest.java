package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.REALIZATIONS;
import static dev.starris.datasets.file.Numbered.SAVED;
import static dev.starris.datasets.file.Numbered.assertHolds;
import static dev.starris.datasets.file.Numbered.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mapping.UserSide;
import dev.starris.datasets.npz.NpzWriter;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappedFilesTest {
  private static final HopMapping G = Mapping.STANDARD.g();
  private static final HopMapping V = Mapping.STANDARD.v();
  private static final HopMapping D = Mapping.STANDARD.d();

  @TempDir Path folder;

  @Test
  void namesAxesConjugationGainAndSides() {
    Mapping mapping =
        new Mapping(
            new HopMapping(List.of("H"), "MNS", false, -20),
            new HopMapping(List.of("G"), "UMS", true, 0),
            new HopMapping(List.of("D"), "UNS", true, 0),
            List.of(UserSide.R, UserSide.T, UserSide.R));

    Channel actual = read(SAVED.resolve("other-hop.mat"), mapping).open().realization(2);

    Channel expected = Numbered.channel(2);
    assertThat(actual.transmissionUsers()).isEqualTo(1);
    assertThat(actual.g().data).containsExactly(expected.g().data, within(1e-12));
    assertThat(actual.v().data).containsExactly(expected.v().data);
    assertThat(actual.d().orElseThrow().data).containsExactly(expected.d().orElseThrow().data);
  }

  @Test
  void aMatFileInNumpyOrderIsReadWhereItsDirectLinksTellSFromM() {
    Path file = SAVED.resolve("numpy-order.mat");
    Mapping mapping =
        new Mapping(withAxes(G, "SMN"), withAxes(V, "SUM"), withAxes(D, "SUN"), List.of());

    assertHolds(read(file), REALIZATIONS, Numbered::channel);
    assertThat(read(file).warnings()).isEmpty();
    assertHolds(read(file, mapping), REALIZATIONS, Numbered::channel);
  }

  @Test
  void theAdviceSeesThatGIsTheOtherHop() {
    String advice = catchThrowable(() -> read(SAVED.resolve("other-hop.mat"))).getMessage();

    assertThat(advice.replaceAll("[\"?]", ""))
        .contains(
            "H: 5×4×3",
            "g { variable = H, axes = MNS",
            "v { variable = G, axes = UMS",
            "d { variable = D, axes = UNS");
  }

  @Test
  void usersAndDirectLinksCanBeLeftOut() {
    Mapping mapping =
        new Mapping(
            G,
            V,
            new HopMapping(List.of(), "", false, 0),
            List.of(UserSide.R, UserSide.NONE, UserSide.T));

    Channel channel = read(SAVED.resolve("plain.npz"), mapping).open().realization(0);

    ZMatrixRMaj all = Numbered.channel(0).v();
    assertThat(channel.users()).isEqualTo(2);
    assertThat(channel.v().getReal(0, 4)).isEqualTo(all.getReal(2, 4));
    assertThat(channel.v().getReal(1, 4)).isEqualTo(all.getReal(0, 4));
    assertThat(channel.d()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"d_t, 1, 1 0 0", "d_r, 2, 0 1 1"})
  void aSideWithoutItsDirectLinkIsBlocked(String name, int users, String expected)
      throws IOException {
    Path file = folder.resolve("half.npz");
    try (ArrayWriter writer = new NpzWriter(Files.newOutputStream(file))) {
      writer.reals("G", List.of(3, 1), new double[3]);
      writer.reals("v_t", List.of(3), new double[3]);
      writer.reals("v_r", List.of(2, 3), new double[6]);
      writer.reals(name, List.of(users, 1), new double[] {1, 1});
    }

    ZMatrixRMaj d = read(file).open().realization(0).d().orElseThrow();

    assertThat((int) d.getReal(0, 0) + " " + (int) d.getReal(1, 0) + " " + (int) d.getReal(2, 0))
        .isEqualTo(expected);
  }

  private static HopMapping withAxes(HopMapping hop, String axes) {
    return new HopMapping(hop.variables(), axes, false, 0);
  }
}
