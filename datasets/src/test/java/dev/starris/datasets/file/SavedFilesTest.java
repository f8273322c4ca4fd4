package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.REALIZATIONS;
import static dev.starris.datasets.file.Numbered.SAVED;
import static dev.starris.datasets.file.Numbered.assertHolds;
import static dev.starris.datasets.file.Numbered.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.Mapping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that NumPy, SciPy and h5py wrote, and our own. */
class SavedFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.npz",
        "compressed.npz",
        "fortran.npz",
        "single.npz",
        "big-endian.npz",
        "v6.mat",
        "v7.mat",
        "single.mat",
        "v73.mat",
        "v73-single.mat",
        "cells.mat",
        "cells-octave.mat",
        "cells-v73.mat",
        "plain.h5",
        "gzip.h5",
        "lzf.h5",
        "mat-draws",
        "npz-batches",
        "npy-hops"
      })
  void everyFormGivesTheSameChannels(String name) {
    ChannelFile file = read(SAVED.resolve(name));

    assertHolds(file, REALIZATIONS, Numbered::channel);
    assertThat(file.shape()).isEqualTo(new ChannelShape(5, 4, 1, 2));
    // Result folders store this value.
    assertThat(file.fingerprint()).isEqualTo("fe1658e9e64d40a3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"real.npz", "real-uint8.npz", "real-uint8.mat", "real-v73.mat"})
  void realNumbersHaveNoImaginaryPart(String name) {
    assertHolds(read(SAVED.resolve(name)), REALIZATIONS, s -> Numbered.channel(s, false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"one.npz", "one.mat", "one-v73.mat"})
  void oneRealizationNeedsNoAxis(String name) {
    assertHolds(read(SAVED.resolve(name)), 1, Numbered::channel);
  }

  /** MATLAB stores a double array of small whole numbers as bytes. */
  @Test
  void doublesStoredAsBytesAreUnsigned() throws IOException {
    byte[] bytes = Files.readAllBytes(SAVED.resolve("real-uint8.mat"));
    int classOfFirstVariable = 128 + 16;
    assertThat(bytes[classOfFirstVariable]).as("mxUINT8_CLASS").isEqualTo((byte) 9);
    bytes[classOfFirstVariable] = 6;

    assertHolds(
        read(Files.write(folder.resolve("bytes.mat"), bytes)),
        REALIZATIONS,
        s -> Numbered.channel(s, false));
  }

  @Test
  void theContentTellsTheFormat() throws IOException {
    Path misnamed = Files.copy(SAVED.resolve("v7.mat"), folder.resolve("channels.npz"));

    assertHolds(read(misnamed), REALIZATIONS, Numbered::channel);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compressed.npz",
        "v7.mat",
        "v73.mat",
        "cells-v73.mat",
        "gzip.h5",
        "mat-draws",
        "npy-hops"
      })
  void aFileNeedNotBeOnTheLocalDisk(String name) {
    ByteSource remote = new WatchedSource(SAVED.resolve(name));

    assertHolds(ChannelFile.read(remote, Mapping.STANDARD), REALIZATIONS, Numbered::channel);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void ourOwnFilesReadBack(Format format) throws IOException {
    Path file = folder.resolve("channels");
    new ChannelExport(Numbered::channel, 40, format).writeTo(Files.newOutputStream(file));

    assertHolds(read(file), 40, Numbered::channel);
  }

  @ParameterizedTest
  @EnumSource(names = {"NPZ", "MAT"})
  void weWriteNothingThatWeWouldRefuse(Format format) {
    assertThatThrownBy(() -> new ChannelExport(Numbered::channel, 1_000_000, format))
        .hasMessageContaining("at most " + ComplexArray.MAX_ENTRIES / 47 + " realizations")
        .hasMessageContaining(".parquet");
  }
}
