package dev.starris.datasets.sdpa;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** A file's characters, however it was saved: gzipped or not, in UTF-8, UTF-16 or a code page. */
final class SdpaText {
  private static final int MAX_MEGABYTES = 256;

  private SdpaText() {}

  static String read(ByteSource source) {
    byte[] bytes;
    try (InputStream file = new BufferedInputStream(source.open());
        InputStream in = isGzipped(file) ? new GZIPInputStream(file) : file) {
      bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
    } catch (IOException e) {
      throw source.unreadable(e);
    }
    if (bytes.length > MAX_MEGABYTES << 20) {
      throw new BadInputException(
          source.name() + " holds more than the limit of " + MAX_MEGABYTES + " MB of text");
    }
    String text = new String(bytes, charset(bytes));
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          source.name() + " is not a text file: give a problem in SDPA's sparse format (.dat-s)");
    }
    return text;
  }

  private static boolean isGzipped(InputStream in) throws IOException {
    in.mark(2);
    int magic = in.read() | in.read() << 8;
    in.reset();
    return magic == GZIPInputStream.GZIP_MAGIC;
  }

  /** Only comments can hold a code page's letters, so reading those wrongly does no harm. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }
}
