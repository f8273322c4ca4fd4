package dev.starris.datasets.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.datasets.mat.MatWriter;
import dev.starris.datasets.npz.NpzWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;

class ArrayWriterTest {
  @TempDir Path folder;

  private static void fill(ArrayWriter writer) throws IOException {
    try (writer) {
      writer.reals("x", List.of(2, 3), new double[] {1, 2, 3, 4, 5, Double.NaN});
      writer.integers("n", new long[] {-1, Long.MAX_VALUE});
      writer.texts("s", List.of("γ!", ""));
    }
  }

  @Test
  void matKeepsEachEntrysIndices() throws IOException {
    Path file = folder.resolve("a.mat");
    fill(new MatWriter(Files.newOutputStream(file)));

    try (Mat5File mat = Mat5.readFromFile(file.toFile())) {
      assertThat(mat.getMatrix("x").getDouble(0, 1)).isEqualTo(2);
      assertThat(mat.getMatrix("x").getDouble(1, 2)).isNaN();
      assertThat(mat.getMatrix("n").getLong(1, 0)).isEqualTo(Long.MAX_VALUE);
      assertThat(mat.getCell("s").getChar(0).getString()).isEqualTo("γ!");
    }
  }

  @Test
  void npzFollowsNumpysSpecification() throws IOException {
    Path file = folder.resolve("a.npz");
    fill(new NpzWriter(Files.newOutputStream(file)));

    try (ZipFile zip = new ZipFile(file.toFile())) {
      assertThat(data(zip, "x", "<f8", "2,3,").getDouble(8)).isEqualTo(2);
      assertThat(data(zip, "n", "<i8", "2,").getLong(8)).isEqualTo(Long.MAX_VALUE);
      assertThat(Charset.forName("UTF-32LE").decode(data(zip, "s", "<U2", "2,")).toString())
          .isEqualTo("γ!\0\0");
    }
  }

  private static ByteBuffer data(ZipFile zip, String name, String type, String shape)
      throws IOException {
    byte[] bytes = zip.getInputStream(zip.getEntry(name + ".npy")).readAllBytes();
    int start = 10 + bytes[8];
    assertThat(start % 64).isZero();
    assertThat(new String(bytes, 0, start, StandardCharsets.ISO_8859_1))
        .contains("'" + type + "'", "(" + shape + ")")
        .endsWith("\n");
    return ByteBuffer.wrap(bytes).position(start).slice().order(ByteOrder.LITTLE_ENDIAN);
  }
}
