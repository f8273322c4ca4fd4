package dev.starris.jobs.study.text;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns the bytes that an editor saved into the text that their author saw. */
public final class StudyText {
  static final int MAX_BYTES = 1 << 20;

  /** HOCON reserves the plus sign, which people put before a number. */
  private static final Pattern STRING_OR_PLUS =
      Pattern.compile("(\"[^\"\n]*+\")|(?<=[=:\\[,\\s])\\+(?=[\\d.])");

  private StudyText() {}

  static String read(ByteSource file) {
    byte[] bytes;
    try (InputStream in = file.open()) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(
          file.name()
              + " is not text, so it is no study file; a channel file goes after --channels");
    }
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(file.name() + " is larger than 1 MB, the limit for a study file");
    }
    return tidy(text);
  }

  /** Undoes what word processors and other systems do to text. Line numbers stay as they are. */
  static String tidy(String text) {
    String plain =
        text.replace("\r\n", "\n")
            .replace('\r', '\n')
            .replaceAll("[\\uFEFF\\u200B]", "")
            .replaceAll("[“”„]", "\"");
    return STRING_OR_PLUS
        .matcher(LabelBackslashes.doubled(FormulaQuotes.added(plain)))
        .replaceAll("$1");
  }

  /** Text in whichever of the usual encodings it was saved. A byte-order mark may remain. */
  public static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return new String(
          bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
