package dev.starris.datasets.mat;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Follows the tags, each a type and a length, with which a file's variables begin. */
final class Mat5Tags {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;

  /** miMATRIX and miCOMPRESSED. */
  private static final List<Integer> VARIABLE_TYPES = List.of(14, 15);

  private Mat5Tags() {}

  /** The library takes a cut within a tag for the file's end, and would drop the variables left. */
  static void requireWhole(ByteSource source) throws IOException {
    try (InputStream in = source.open()) {
      boolean littleEndian = in.readNBytes(HEADER_BYTES)[HEADER_BYTES - 1] == 'M';
      while (true) {
        byte[] bytes = in.readNBytes(TAG_BYTES);
        ByteBuffer tag =
            ByteBuffer.wrap(Arrays.copyOf(bytes, TAG_BYTES))
                .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (!VARIABLE_TYPES.contains(tag.getInt())) {
          return;
        }
        if (bytes.length < TAG_BYTES) {
          throw BadInputException.damaged("its last variable", null);
        }
        long length = Integer.toUnsignedLong(tag.getInt());
        if (in.skip(length) < length) {
          return;
        }
      }
    }
  }
}
