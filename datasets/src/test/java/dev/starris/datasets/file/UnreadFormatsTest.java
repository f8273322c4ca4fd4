package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.SAVED;
import static dev.starris.datasets.file.Numbered.read;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that cannot be read is named for what it is, with the way to convert it. */
class UnreadFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "unread/dict.npz, an .npz file with a pickled Python object, allow_pickle=True).values()",
    "unread/dict.npy, a pickled Python object, allow_pickle=True).item()",
    "unread/dict.pkl, a Python pickle, pickle.load",
    "unread/octave-text.mat, Octave's text format, -v7",
    "unread/octave-binary.mat, Octave's save -binary, -v7",
    "unread/octave-hdf5.mat, Octave's save -hdf5, -v7",
    "unread/octave-zip.mat, Octave's save -zip, -v7",
    "unread/octave-zip-v6.mat, Octave's save -zip, -v7",
    "unread/octave-v4.mat, a .mat file of version 4, -v7",
    "unread/octave-ascii.mat, a table of numbers as text, -v7",
    "unread/scale-offset.h5, HDF5 with a compression, h5repack",
    "npy-hops/G.npy, a single .npy array, name the folder"
  })
  void aSavedFileIsNamed(String file, String format, String cure) {
    assertRefused(SAVED.resolve(file), "this is " + format, cure);
  }

  @ParameterizedTest
  @CsvSource({
    "'', is empty",
    "934e554d5059, a single .npy array",
    "80028a0a6cfc9c46f9206aa85019, a PyTorch file",
    "1f8b0800, gunzip",
    "312c322c33, a table of numbers as text",
    "23206d696e650a23206e616d653a20470a, Octave's text format",
    "000003e80000000400000002000000010000000247, version 4",
    "4d41544c414220352e30, cut short"
  })
  void theFirstBytesAreEnough(String hex, String message) throws IOException {
    assertRefused(Files.write(folder.resolve("file"), HexFormat.of().parseHex(hex)), message);
  }

  @Test
  void pyTorchsArchiveIsNoNpz() throws IOException {
    Path file = folder.resolve("channels.pt");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("channels/data.pkl"));
      zip.putNextEntry(new ZipEntry("channels/data/0"));
    }

    assertRefused(file, "a PyTorch file", "torch.load");
  }

  private static void assertRefused(Path file, String... words) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }
}
