package dev.starris.datasets.sdpa;

import dev.starris.SemidefiniteProgram;
import dev.starris.datasets.ByteSource;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** Reads a semidefinite program from a file in SDPA's sparse format. */
public final class SdpaReader {
  private static final int MAX_ENTRIES = 5_000_000;

  private record EntryKey(int matrix, int block, int lesser, int greater) {}

  private record Given(int line, boolean below, double value, boolean mirrored) {}

  /** A record's hash code would give many neighbouring entries the same value. */
  private static final Comparator<EntryKey> ORDER =
      Comparator.comparingInt(EntryKey::matrix)
          .thenComparingInt(EntryKey::block)
          .thenComparingInt(EntryKey::lesser)
          .thenComparingInt(EntryKey::greater);

  private final SdpaLines lines;
  private final SdpaHeader header;
  private final Map<EntryKey, Given> given = new TreeMap<>(ORDER);

  private SdpaReader(SdpaLines lines) {
    this.lines = lines;
    header = new SdpaHeader(lines);
  }

  /** The problem in a file, or a {@link dev.starris.datasets.BadInputException} with the line. */
  public static SemidefiniteProgram read(ByteSource source) {
    return parse(source.name(), SdpaText.read(source));
  }

  static SemidefiniteProgram parse(String name, String text) {
    SdpaLines lines = new SdpaLines(name, text);
    SdpaReader reader = new SdpaReader(lines);
    while (lines.advance()) {
      reader.readEntry();
    }
    if (reader.given.isEmpty()) {
      throw lines.refuse("the file ends before any matrix entry; is it whole?");
    }
    return reader.header.program;
  }

  private void readEntry() {
    if (lines.words() != 5) {
      throw lines.refuse(
          "expected an entry's 5 numbers (matrix, block, row, column, value) but found "
              + lines.words()
              + "; decimals need a point, and SDPA's dense format is not read");
    }
    int matrix = lines.integer(0, "the matrix number", 0, header.constraints);
    int block = lines.integer(1, "the block number", 1, header.sizes.size()) - 1;
    int size = header.sizes.get(block);
    int row = lines.integer(2, "the row", 1, Math.abs(size)) - 1;
    int column = lines.integer(3, "the column", 1, Math.abs(size)) - 1;
    double value = lines.number(4, "the value");
    EntryKey key = new EntryKey(matrix, block, Math.min(row, column), Math.max(row, column));
    if (!isNew(key, row > column, value) || value == 0) {
      return;
    }
    if (size < 0 && row != column) {
      throw lines.refuse(
          "block "
              + (block + 1)
              + " is diagonal, as its size is negative, so row and column must agree");
    }
    header.program.add(matrix, block, row, column, value);
  }

  /** An entry may be given in both triangles alike. Solvers differ on any other repetition. */
  private boolean isNew(EntryKey key, boolean below, double value) {
    Given earlier = given.put(key, new Given(lines.line(), below, value, given.containsKey(key)));
    if (given.size() > MAX_ENTRIES) {
      throw lines.refuse("the file has more than the limit of " + MAX_ENTRIES + " entries");
    }
    if (earlier != null && (earlier.mirrored || earlier.below == below || earlier.value != value)) {
      throw lines.refuse(
          "line "
              + earlier.line
              + " already gives this entry or its mirror image; give each entry once, in the upper triangle");
    }
    return earlier == null;
  }
}
