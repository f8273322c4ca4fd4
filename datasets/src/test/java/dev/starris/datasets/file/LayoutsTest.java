package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.read;
import static dev.starris.datasets.file.SavedLinks.withAxes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.mapping.Hop;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Mapping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways in which researchers lay out the same channels. */
class LayoutsTest {
  @TempDir Path folder;

  private final SavedLinks five = new SavedLinks(5, 8, 3, 1, false, false);

  @ParameterizedTest
  @CsvSource({
    "rows.mat, 1, 3, G=MN v_t=1M v_r=1M",
    "pages.mat, 5, 3, G=MNS v_t=1MS v_r=1MS",
    "columns.npz, 5, 3, G=SMN v_t=SM1 v_r=SM1",
    "flat.npz, 1, 1, G=M v_t=M v_r=M",
    "transposed.npz, 1, 3, G=NM v_t=M v_r=M",
    "clean.npz, 5, 2, G=SMN v_t=SM v_r=SM",
    "clean.mat, 5, 1, G=MNS v_t=MS v_r=MS"
  })
  void oneReadingIsTakenInSilence(String name, int realizations, int antennas, String variables)
      throws IOException {
    SavedLinks links = new SavedLinks(realizations, 8, antennas, 1, false, false);

    ChannelFile file = read(links.save(folder.resolve(name), variables));

    assertThat(links.areIn(file)).isTrue();
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void theAxisThatMatlabDropsIsPutBack() throws IOException {
    SavedLinks links = new SavedLinks(5, 8, 1, 1, false, false);
    Path file = links.save(folder.resolve("dropped.mat"), "G=MSN v_t=MS v_r=MS");

    assertThat(links.areIn(read(file, withAxes(Map.of(Hop.G, "MSN"))))).isTrue();
  }

  @Test
  void rowsAreUsersUntilAKeyMakesThemRealizations() throws IOException {
    SavedLinks links = new SavedLinks(5, 8, 3, 1, false, true);
    Path file = links.save(folder.resolve("one-g.npz"), "G=MN v_t=SM v_r=SM");

    assertThat(read(file).size()).isEqualTo(1);
    assertThat(read(file).warnings())
        .singleElement()
        .asString()
        .containsSubsequence(
            "channels.v.axes = UM (S = 1, M = 8, N = 3, 10 users)",
            "channels.v.axes = SM (S = 5, M = 8, N = 3, 2 users, one G for all");
    assertSettled(links, file, Map.of(Hop.V, "SM"));
  }

  @Test
  void aSquareArrayIsReadInTheStandardOrderWithAWarning() throws IOException {
    SavedLinks links = new SavedLinks(8, 8, 3, 1, false, false);
    Path file = links.save(folder.resolve("square.mat"), "G=MNS v_t=SM v_r=SM");

    assertThat(read(file).warnings())
        .singleElement()
        .asString()
        .containsSubsequence("channels.v.axes = MS", "channels.v.axes = SM");
    assertSettled(links, file, Map.of(Hop.G, "MNS", Hop.V, "SM"));
  }

  @Test
  void aRealAxisOfTwoMayHoldTheParts() throws IOException {
    Path asUsers = five.save(folder.resolve("middle.npz"), "G=SMN v_t=SCM v_r=SCM");
    Path last = five.save(folder.resolve("last.mat"), "G=MNSC v_t=MSC v_r=MSC");

    assertThat(read(asUsers).warnings())
        .singleElement()
        .asString()
        .contains("channels.v.axes = SCM", "imaginary");
    assertSettled(five, asUsers, Map.of(Hop.V, "SCM"));
    assertThatThrownBy(() -> read(last))
        .hasMessageContainingAll("channels.g.axes = MNSC, channels.v.axes = MSC", "imaginary");
    assertSettled(five, last, Map.of(Hop.G, "MNSC", Hop.V, "MSC"));
  }

  @Test
  void aComplexArrayHasNoAxisOfParts() throws IOException {
    Path file =
        new SavedLinks(5, 8, 3, 2, false, false)
            .save(folder.resolve("two.npz"), "G=SMN v_t=SUM v_r=SUM");

    assertThat(read(file).warnings()).isEmpty();
    assertThatThrownBy(() -> read(file, withAxes(Map.of(Hop.V, "SCM"))))
        .hasMessageContaining("v_t is complex");
  }

  @ParameterizedTest
  @CsvSource({"hd_t=SN hd_r=SN, hd_t and hd_r", "d_t=SN hd_r=NS, hd_r", "hd=N, hd", "hd=SNC, hd"})
  void anUnusedVariableMayBeADirectLink(String direct, String suspects) throws IOException {
    Path file =
        new SavedLinks(5, 8, 3, 1, true, false)
            .save(folder.resolve("renamed.npz"), "G=SMN v_t=SM v_r=SM v_other=SM " + direct);
    HopMapping none = new HopMapping(List.of(), "", false, 0);
    Mapping standard = Mapping.STANDARD;

    assertThat(read(file).warnings())
        .singleElement()
        .asString()
        .startsWith(suspects + " could hold direct links")
        .contains("channels.d.variable");
    assertThat(read(file, new Mapping(standard.g(), standard.v(), none, List.of())).warnings())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void ourOwnFilesAreBeyondDoubt(Format format) throws IOException {
    for (int size = 1; size <= 3; size++) {
      SavedLinks links = new SavedLinks(size, size, size, size, true, false);
      Path file = folder.resolve("own" + size);
      new ChannelExport(s -> links.channels.get((int) s), size, format)
          .writeTo(Files.newOutputStream(file));

      assertSettled(links, file, Map.of());
    }
  }

  @Test
  void ourWriterIsToldFromOthers() throws IOException {
    for (String sample : List.of("samples/paper.npz", "samples/paper.mat")) {
      assertThat(ExportSignature.isOn(local(Path.of(sample)))).as(sample).isTrue();
    }
    for (String name : List.of("plain.npz", "compressed.npz", "v7.mat", "cells-octave.mat")) {
      assertThat(ExportSignature.isOn(local(Numbered.SAVED.resolve(name)))).as(name).isFalse();
    }
  }

  @Test
  void theFilesOfAFolderCountTheRealizations() throws IOException {
    SavedLinks links = new SavedLinks(1, 8, 3, 2, false, false);
    for (String name : List.of("1.mat", "2.mat")) {
      assertThat(read(links.save(folder.resolve(name), "G=MN v_t=MU v_r=MU")).warnings())
          .hasSize(1);
    }

    assertThat(read(folder).size()).isEqualTo(2);
    assertThat(read(folder).warnings()).isEmpty();
  }

  private static ByteSource local(Path file) {
    return ByteSource.local(file.toString());
  }

  private static void assertSettled(SavedLinks links, Path path, Map<Hop, String> axes) {
    ChannelFile file = read(path, withAxes(axes));
    assertThat(links.areIn(file)).isTrue();
    assertThat(file.warnings()).isEmpty();
  }
}
