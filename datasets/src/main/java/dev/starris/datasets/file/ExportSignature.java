package dev.starris.datasets.file;

import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * Tells by its first bytes an {@code .npz} or {@code .mat} file that any release of starris wrote
 * from one that NumPy, SciPy, MATLAB or Octave did.
 */
final class ExportSignature {
  private static final int BYTES = 128;

  /** A deflated G.npy comes first, with the flags of Java's zip stream and no extra field. */
  private static final Pattern NPZ =
      Pattern.compile(
          "PK\\x03\\x04\\x14\\x00\\x08\\x08\\x08\\x00.{4}\\x00{12}\\x05\\x00{3}G\\.npy",
          Pattern.DOTALL);

  /** Only our header has a time zone before the year. */
  private static final Pattern MAT =
      Pattern.compile(
          "MATLAB 5\\.0 MAT-file, Platform: [^,]+, Created on: .* \\d\\d:\\d\\d:\\d\\d \\S+ \\d{4}\\x00");

  private ExportSignature() {}

  static boolean isOn(ByteSource source) throws IOException {
    try (InputStream in = source.open()) {
      String start = new String(in.readNBytes(BYTES), StandardCharsets.ISO_8859_1);
      return NPZ.matcher(start).lookingAt() || MAT.matcher(start).lookingAt();
    }
  }
}
