package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.Channels;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The factors of cascaded channels are multiplied back, and compared with the original's. */
class CascadedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.npz, 5, 3, 1, H_t=SMN H_r=SMN, ''",
    "a.npz, 1, 3, 1, H_t=MN H_r=MN, ''",
    "a.npz, 5, 3, 2, H_t=SUMN H_r=SUMN d_t=SUN d_r=SUN, ''",
    "a.mat, 5, 3, 1, H_t=MNS H_r=MNS d_t=NS d_r=NS, ''",
    "a.mat, 5, 4, 3, H_t=MNUS H_r=MNUS d_t=NUS d_r=NUS, ''",
    "a.npz, 5, 1, 2, H_t=SUM H_r=SUM, SUM",
    "a.npz, 1, 3, 2, H_t=UMN H_r=UMN, UMN",
    "a.mat, 5, 3, 2, H_t=CNMSU H_r=CNMSU, CNMSU"
  })
  void theFactorsGiveTheSameProducts(
      String name, int realizations, int antennas, int users, String variables, String axes)
      throws IOException {
    SavedLinks links =
        new SavedLinks(realizations, 8, antennas, users, variables.contains("d_t"), false);

    ChannelFile file = read(links.save(folder.resolve(name), variables), cascaded(axes));

    assertSameProducts(links, file, 1e-14);
  }

  @Test
  void singlePrecisionAndRowsOfZerosFactor() throws IOException {
    SavedLinks links = new SavedLinks(20, 8, 3, 1, false, false);
    Channel first = links.channels.get(0);
    ZMatrixRMaj g = first.g();
    ZMatrixRMaj vT = Channels.rows(first.v(), 0, 1);
    ZMatrixRMaj vR = Channels.rows(first.v(), 1, 2);
    Arrays.fill(g.data, 0, g.getRowStride(), 0);
    vT.set(0, 1, 0, 0);
    vR.set(0, 2, 0, 0);
    vT.set(0, 3, 1e-20, 0);
    links.channels.set(0, Channel.of(g, vT, vR));
    links.rounding = part -> (float) part;

    ChannelFile file = read(links.save(folder.resolve("a.npz"), "H_t=SMN H_r=SMN"), cascaded(""));

    assertSameProducts(links, file, 1e-6);
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void whatDoesNotFactorIsRefused() throws IOException {
    SavedLinks links = new SavedLinks(5, 8, 3, 1, false, false);
    Path transposed = links.save(folder.resolve("transposed.npz"), "H_t=SNM H_r=SNM");
    links.rounding = part -> Math.rint(100 * part) / 100;
    Path noisy = links.save(folder.resolve("noisy.npz"), "H_t=SMN H_r=SMN");

    for (Path file : List.of(transposed, noisy)) {
      assertThatThrownBy(() -> read(file, cascaded("")))
          .hasMessageContainingAll("proportional", "realization 0", "channels.cascaded.axes");
    }
  }

  @Test
  void aFewRealizationsCouldBeUsers() throws IOException {
    Path file =
        new SavedLinks(1, 8, 3, 2, false, false).save(folder.resolve("a.npz"), "H_t=UMN H_r=UMN");

    assertThat(read(file, cascaded("")).warnings())
        .singleElement()
        .asString()
        .containsSubsequence("channels.cascaded.axes = SMN", "channels.cascaded.axes = UMN");
  }

  private static Mapping cascaded(String axes) {
    Mapping standard = Mapping.STANDARD;
    HopMapping cascaded = new HopMapping(List.of("H_t", "H_r"), axes, false, 0);
    return new Mapping(standard.g(), standard.v(), standard.d(), cascaded, List.of());
  }

  /** The originals' products are at most 2 in magnitude. */
  private static void assertSameProducts(SavedLinks links, ChannelFile file, double tolerance) {
    assertThat(file.size()).isEqualTo(links.channels.size());
    for (int s = 0; s < file.size(); s++) {
      Channel expected = links.channels.get(s);
      Channel actual = file.open().realization(s);
      assertThat(actual.users()).isEqualTo(expected.users());
      assertThat(actual.d().map(d -> Arrays.toString(d.data)))
          .isEqualTo(expected.d().map(d -> Arrays.toString(d.data)));
      for (int k = 0; k < expected.users(); k++) {
        for (int m = 0; m < expected.elements(); m++) {
          for (int n = 0; n < expected.antennas(); n++) {
            Complex_F64 error =
                SavedLinks.cascaded(actual, k, m, n).minus(SavedLinks.cascaded(expected, k, m, n));
            assertThat(error.getMagnitude()).isLessThan(tolerance);
          }
        }
      }
    }
  }
}
