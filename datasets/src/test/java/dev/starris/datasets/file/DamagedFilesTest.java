package dev.starris.datasets.file;

import static dev.starris.datasets.file.Numbered.SAVED;
import static dev.starris.datasets.file.Numbered.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mat.MatWriter;
import dev.starris.datasets.npz.NpzWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every file ends in channels or in a refusal. The tests' heap is capped in pom.xml. */
class DamagedFilesTest {
  private static final int MUTANTS = 200;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.npz",
        "compressed.npz",
        "v6.mat",
        "v7.mat",
        "v73.mat",
        "v73-single.mat",
        "cells.mat",
        "nested.mat",
        "nested-v73.mat",
        "plain.h5",
        "parquet"
      })
  void aMutantIsReadOrRefused(String name) throws IOException {
    byte[] original = bytesOf(name);
    SplittableRandom random = new SplittableRandom(name.hashCode());
    int refused = 0;
    for (int i = 0; i < MUTANTS; i++) {
      refused += isRefused(mutated(original, original.length, random)) ? 1 : 0;
    }
    assertThat(refused).isPositive();
  }

  /** A fresh checksum lets the damage reach the one parser that is our own. */
  @Test
  void aMutantNpyHeaderTakesLittleMemory() throws IOException {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int i = 0; i < 3 * MUTANTS; i++) {
      byte[] zip = rezipped(array -> random.nextInt(3) == 0 ? mutated(array, 80, random) : array);
      long before = thread.getCurrentThreadAllocatedBytes();
      refused += isRefused(zip) ? 1 : 0;
      assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(32 << 20);
    }
    assertThat(refused).isBetween(1, 3 * MUTANTS - 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.npz",
        "single.mat",
        "v7.mat",
        "v73.mat",
        "cells.mat",
        "plain.h5",
        "parquet"
      })
  void aFileCutAnywhereIsRefused(String name) throws IOException {
    byte[] whole = bytesOf(name);
    for (int length = 1; length < whole.length - 8; length += Math.max(38, whole.length / 100)) {
      assertThat(isRefused(Arrays.copyOf(whole, length))).as("cut at %d", length).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"cells.mat, 2961", "cells.mat, 2967", "plain.h5, 10400", "v73-single.mat, -16"})
  void aCutDoesNotDropTheLastDirectLinks(String name, int end) throws IOException {
    byte[] whole = bytesOf(name);

    assertRefused(Arrays.copyOf(whole, Math.floorMod(end, whole.length)), "cut short");
  }

  @Test
  void aCutNamesItsVariable() throws IOException {
    byte[] whole = bytesOf("v6.mat");

    assertRefused(Arrays.copyOf(whole, whole.length - 50), "d_r is damaged or cut short");
    assertRefused(rezipped(array -> Arrays.copyOf(array, 200)), "G is damaged or cut short");
  }

  @Test
  void aSizePastTheLimitIsRefusedUnread() throws IOException {
    byte[] bytes = bytesOf("single.mat");
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int variable = 128; variable < bytes.length; variable += 8 + file.getInt(variable + 4)) {
      file.putInt(variable + 40, 100_000_000); // The length of its third axis.
    }

    assertRefused(bytes, "G takes the file past 33554432 complex entries");
  }

  @ParameterizedTest
  @CsvSource({"NPZ, NaN", "MAT, Infinity", "NPZ, 1.0E200"})
  void anEntryMustBeAFiniteNumber(Format format, double entry) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ArrayWriter writer = format == Format.MAT ? new MatWriter(out) : new NpzWriter(out)) {
      writer.reals("G", List.of(2, 2, 2), new double[8]);
      writer.reals("v_t", List.of(2, 2), new double[4]);
      writer.reals("v_r", List.of(2, 2), new double[] {0, 0, 0, entry});
    }

    assertRefused(out.toByteArray(), "v_r holds " + entry + " in realization 1");
  }

  @Test
  void nothingIsUnpickled() throws IOException {
    assertRefused(bytesOf("pickled.npz"), "G is not an array of plain numbers");
  }

  @ParameterizedTest
  @CsvSource({"v7.mat, note", "v7.mat, sparse", "v73.mat, options", "v73.mat, note"})
  void onlyNumbersCanBeChannels(String file, String variable) {
    Mapping mapping =
        new Mapping(
            new HopMapping(List.of(variable), "", false, 0),
            Mapping.STANDARD.v(),
            Mapping.STANDARD.d(),
            List.of());

    assertThatThrownBy(() -> read(SAVED.resolve(file), mapping))
        .hasMessageContaining(variable + " is not a full array of numbers");
  }

  private static byte[] mutated(byte[] original, int reach, SplittableRandom random) {
    byte[] bytes = original.clone();
    for (int i = random.nextInt(1, 4); i > 0; i--) {
      int[] choices = {0, 0x7f, 0xff, '9', random.nextInt(256)};
      bytes[random.nextInt(reach)] = (byte) choices[random.nextInt(choices.length)];
    }
    return bytes;
  }

  private static byte[] rezipped(UnaryOperator<byte[]> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(SAVED.resolve("plain.npz")));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(change.apply(in.readAllBytes()));
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] bytesOf(String name) throws IOException {
    if (!name.equals("parquet")) {
      return Files.readAllBytes(SAVED.resolve(name));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new ChannelExport(Numbered::channel, 2, Format.PARQUET).writeTo(out);
    return out.toByteArray();
  }

  private boolean isRefused(byte[] bytes) throws IOException {
    try {
      assertThat(load(bytes)).hasSize(16);
      return false;
    } catch (BadInputException refusal) {
      assertThat(refusal)
          .hasMessageStartingWith(folder.toString())
          .hasMessageNotContaining("Exception");
      return true;
    }
  }

  private void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> load(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private String load(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "mutant", ""), bytes);
    return read(file).fingerprint();
  }
}
