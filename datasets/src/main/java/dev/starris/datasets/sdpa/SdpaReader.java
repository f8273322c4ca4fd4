package dev.starris.datasets.sdpa;

import dev.starris.datasets.ByteSource;
import dev.starris.internal.sdp.Block;
import dev.starris.internal.sdp.SdpProblem;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads "minimise c·x subject to Σ x_i F_i − F_0 ⪰ 0". That is the dual of the {@link SdpProblem}
 * with C = −F_0, A_i = F_i and b = c, whose y is −x.
 */
public final class SdpaReader {
  private static final int MOST_ENTRIES = 5_000_000;

  private record Position(int matrix, int block, int lesser, int greater) {}

  private record Given(int line, boolean below, double value, boolean mirrored) {}

  /** A record's hash code would give many neighbouring entries the same value. */
  private static final Comparator<Position> ORDER =
      Comparator.comparingInt(Position::matrix)
          .thenComparingInt(Position::block)
          .thenComparingInt(Position::lesser)
          .thenComparingInt(Position::greater);

  private final SdpaLines lines;
  private final SdpaHeader header;
  private final Map<Position, Given> given = new TreeMap<>(ORDER);

  private SdpaReader(SdpaLines lines) {
    this.lines = lines;
    header = new SdpaHeader(lines);
  }

  /** The problem in a file, or a {@link dev.starris.datasets.BadInputException} with the line. */
  public static SdpProblem read(ByteSource source) {
    return parse(source.name(), SdpaText.read(source));
  }

  static SdpProblem parse(String name, String text) {
    SdpaLines lines = new SdpaLines(name, text);
    SdpaReader reader = new SdpaReader(lines);
    while (lines.advance()) {
      reader.readEntry();
    }
    if (reader.given.isEmpty()) {
      throw lines.refuse("the file ends before any matrix entry; is it whole?");
    }
    return reader.header.problem;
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
    Position position = new Position(matrix, block, Math.min(row, column), Math.max(row, column));
    if (!isNew(position, row > column, value) || value == 0) {
      return;
    }
    if (size < 0 && row != column) {
      throw lines.refuse(
          "block "
              + (block + 1)
              + " is diagonal, as its size is negative, so row and column must agree");
    }
    Block target = header.blocks.get(block);
    if (matrix == 0) {
      target.addCost(row, column, -value, 0);
    } else {
      target.addEntry(matrix - 1, row, column, value, 0);
    }
  }

  /** An entry may be given in both triangles alike. Solvers differ on any other repetition. */
  private boolean isNew(Position position, boolean below, double value) {
    Given earlier =
        given.put(position, new Given(lines.line(), below, value, given.containsKey(position)));
    if (given.size() > MOST_ENTRIES) {
      throw lines.refuse("the file has more than the limit of " + MOST_ENTRIES + " entries");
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
