package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.REALIZATIONS;
import static dev.starris.datasets.file.Numbered.SAVED;
import static dev.starris.datasets.file.Numbered.assertHolds;
import static dev.starris.datasets.file.Numbered.read;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelSource;
import dev.starris.model.Channel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders with realizations in each file, or with a file for each variable. */
class FolderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"NPZ", "MAT"})
  void anySplitIntoFilesGivesTheSameChannels(Format format) throws IOException {
    SplittableRandom random = new SplittableRandom(format.name().hashCode());
    int total = 0;
    while (total < 120) {
      int first = total;
      int count = random.nextInt(1, 7);
      write("from" + first + "." + format, s -> Numbered.channel(first + s), count, format);
      total += count;
    }

    assertHolds(read(folder), total, Numbered::channel);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mat-draws", "npz-batches", "npy-hops"})
  void strayFilesDoNoHarm(String name) throws IOException {
    copy(name);
    for (String stray : new String[] {".DS_Store", "._draw_9.mat", "README", "make.m"}) {
      Files.writeString(folder.resolve(stray), "no channels");
    }
    Files.copy(SAVED.resolve("plain.npz"), folder.resolve("backup.zip"));
    Files.createDirectory(folder.resolve("figures"));

    assertHolds(read(folder), REALIZATIONS, Numbered::channel);
  }

  @ParameterizedTest
  @CsvSource({"6, 'M = 6, N = 4'", "5, '(in G, v_t, v_r)'"})
  void aFileThatDiffersIsNamed(int elements, String difference) throws IOException {
    copy("mat-draws");
    Channel other =
        Channel.of(
            new ZMatrixRMaj(elements, 4),
            new ZMatrixRMaj(1, elements),
            new ZMatrixRMaj(2, elements));
    write("draw_12.mat", s -> other, 1, Format.MAT);

    assertRefused("draw_12.mat has", difference, "draw_9.mat has M = 5, N = 4");
  }

  @ParameterizedTest
  @CsvSource({
    "mat-draws, draw_10.mat, 0",
    "mat-draws, draw_10.mat, 300",
    "npz-batches, batch10.npz, 300",
    "npy-hops, G.npy, 0",
    "npy-hops, G.npy, 1000"
  })
  void aFileCutShortIsNamed(String name, String file, int length) throws IOException {
    copy(name);
    Path cut = folder.resolve(file);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), length));

    assertRefused(file);
  }

  @Test
  void aSecondArrayInAnNpyFileIsNotDropped() throws IOException {
    copy("npy-hops");
    Files.write(folder.resolve("G.npy"), Files.readAllBytes(folder.resolve("G.npy")), APPEND);

    assertRefused("G.npy goes on after its array");
  }

  @Test
  void convertedCopiesAreNotCountedTwice() throws IOException {
    copy("mat-draws");
    copy("npz-batches");

    assertRefused("several kinds, such as draw_9.mat and batch2.npz");
  }

  @Test
  void aFolderWithoutChannelsSaysWhatItHolds() throws IOException {
    assertRefused("holds no .mat, .npz");

    Files.copy(SAVED.resolve("unread/dict.pkl"), folder.resolve("draw.pkl"));
    assertRefused("draw.pkl: this is a Python pickle");
  }

  private void assertRefused(String... words) {
    assertThatThrownBy(() -> read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  private void write(String name, ChannelSource source, int count, Format format)
      throws IOException {
    new ChannelExport(source, count, format).writeTo(Files.newOutputStream(folder.resolve(name)));
  }

  private void copy(String name) throws IOException {
    try (Stream<Path> files = Files.list(SAVED.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
  }
}
