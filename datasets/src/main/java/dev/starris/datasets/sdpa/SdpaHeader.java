package dev.starris.datasets.sdpa;

import dev.starris.SemidefiniteProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/** What precedes an SDPA file's entries: the sizes, and the vector c. */
final class SdpaHeader {
  private static final int MAX_CONSTRAINTS = 20_000;
  private static final int MAX_BLOCKS = 100_000;
  private static final int MAX_BLOCK_SIZE = 4_000;
  private static final int MAX_ROWS = 1_000_000;

  /** The matrices of a block's size that a solve holds at once, with some to spare. */
  private static final int COPIES = 36;

  private final SdpaLines lines;
  final int constraints;

  /** Negative for a diagonal block. */
  final List<Integer> sizes = new ArrayList<>();

  final SemidefiniteProgram program;

  SdpaHeader(SdpaLines lines) {
    this.lines = lines;
    constraints = count("the number of constraint matrices", MAX_CONSTRAINTS);
    int blockCount = count("the number of blocks", MAX_BLOCKS);
    list(blockCount, "block sizes", this::addSize);
    checkRoom();
    DoubleStream.Builder c = DoubleStream.builder();
    list(
        constraints, "numbers of the vector c", word -> c.add(lines.number(word, "an entry of c")));
    program =
        new SemidefiniteProgram(
            sizes.stream().mapToInt(Integer::intValue).toArray(), c.build().toArray());
  }

  private int count(String meaning, int max) {
    if (!lines.advance()) {
      throw lines.refuse("the file ends before " + meaning + "; is it a whole SDPA sparse file?");
    }
    if (!lines.isNumber(0) || lines.isNumber(1)) {
      throw lines.refuse(
          "expected " + meaning + " alone on this line; a comment must start with \" or *");
    }
    return lines.integer(0, meaning, 1, max);
  }

  /** A list may run over several lines and have a label after it, but must end with its line. */
  private void list(int length, String meaning, IntConsumer take) {
    for (int missing = length; missing > 0; ) {
      if (!lines.advance()) {
        throw lines.refuse("the file ends before the last of the " + length + " " + meaning);
      }
      if (lines.isNumber(missing)) {
        throw lines.refuse(
            "the "
                + length
                + " "
                + meaning
                + " do not end with this line; check their count, and write decimals with a point");
      }
      for (int word = 0; word < lines.words() && missing > 0; word++, missing--) {
        take.accept(word);
      }
    }
  }

  private void addSize(int word) {
    int size =
        lines.integer(
            word, "a block's size (negative if it is diagonal)", -MAX_ROWS, MAX_BLOCK_SIZE);
    if (size == 0) {
      throw lines.refuse("block " + (sizes.size() + 1) + " has size 0; remove it");
    }
    sizes.add(size);
  }

  private void checkRoom() {
    if (sizes.stream().mapToLong(Math::abs).sum() > MAX_ROWS) {
      throw lines.refuse("the blocks' sizes add up to more than the limit of " + MAX_ROWS);
    }
    double numbers =
        sizes.stream()
            .mapToDouble(size -> size < 0 ? -2.0 * size : (size + 1.0) * (size + 10))
            .sum();
    long needed =
        (long) (Double.BYTES * (COPIES * numbers + 2.5 * constraints * constraints)) >> 20;
    long available = Runtime.getRuntime().maxMemory() >> 20;
    if (needed > available) {
      throw lines.refuse(
          "a problem of these sizes needs about "
              + needed
              + " MB, and Java may use "
              + available
              + " MB; if the machine has more, set STARRIS_JAVA_OPTS=-Xmx"
              + (needed / 1000 + 1)
              + "g");
    }
  }
}
