package dev.starris.datasets.npz;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.Shapes;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The start of an {@code .npy} file, versions 1 to 3, as {@code numpy.lib.format} specifies it. The
 * header is matched, never evaluated, and only plain numbers pass: nothing is unpickled.
 */
record NpyHeader(NumberType type, ByteOrder order, boolean columnMajor, List<Integer> shape) {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int MAX_LENGTH = 10_000;
  private static final int ALIGNMENT = 64;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([^'\"]*)['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");

  static NpyHeader read(String variable, DataInputStream in) throws IOException {
    String text = text(variable, in);
    Matcher type = TYPE.matcher(text);
    Matcher order = ORDER.matcher(text);
    Matcher shape = SHAPE.matcher(text);
    if (!order.find() || !shape.find()) {
      throw damaged(variable);
    }
    Optional<NumberType> numbers =
        type.find() ? NumberType.withCode(type.group(2)) : Optional.empty();
    if (numbers.isEmpty()) {
      throw new BadInputException(
          variable
              + " is not an array of plain numbers: save it as numpy.asarray("
              + variable
              + ", dtype=complex)");
    }
    return new NpyHeader(
        numbers.get(),
        type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        order.group(1).equals("True"),
        lengths(variable, shape.group(1)));
  }

  /** Whether this is what NumPy makes of a dict: one Python object, without axes. */
  static boolean isPickledObject(DataInputStream in) throws IOException {
    try {
      String text = text("", in);
      Matcher type = TYPE.matcher(text);
      Matcher shape = SHAPE.matcher(text);
      return type.find()
          && type.group(2).startsWith("O")
          && shape.find()
          && shape.group(1).isBlank();
    } catch (EOFException | BadInputException damaged) {
      return false;
    }
  }

  /** The entry of an array that holds one short string; empty for any other array. */
  static Optional<String> readString(String variable, DataInputStream in) throws IOException {
    String text = text(variable, in);
    Matcher type = TYPE.matcher(text);
    Matcher shape = SHAPE.matcher(text);
    if (!type.find()
        || !type.group(2).matches("[US]\\d{1,3}")
        || !shape.find()
        || Shapes.entries(lengths(variable, shape.group(1))) != 1) {
      return Optional.empty();
    }
    boolean wide = type.group(2).startsWith("U");
    byte[] bytes = new byte[Integer.parseInt(type.group(2).substring(1)) * (wide ? 4 : 1)];
    in.readFully(bytes);
    String unicode = type.group(1).equals(">") ? "UTF-32BE" : "UTF-32LE";
    return Optional.of(
        new String(bytes, wide ? Charset.forName(unicode) : StandardCharsets.UTF_8)
            .replace("\0", ""));
  }

  /** The shape, if a file of this size can hold it. */
  List<Integer> shapeWithin(long fileBytes) throws EOFException {
    if (Shapes.entries(shape) * type.bytes() > fileBytes) {
      throw new EOFException();
    }
    return shape;
  }

  /** The header of a row-major array, in version 1. */
  static byte[] bytes(String type, List<Integer> shape) {
    String lengths = shape.stream().map(length -> length + ",").collect(Collectors.joining());
    String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + lengths + ")}";
    int before = MAGIC.length + 4;
    String padded =
        text + " ".repeat(Math.floorMod(-(before + text.length() + 1), ALIGNMENT)) + "\n";
    return ByteBuffer.allocate(before + padded.length())
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .put(new byte[] {1, 0})
        .putShort((short) padded.length())
        .put(padded.getBytes(StandardCharsets.US_ASCII))
        .array();
  }

  private static String text(String variable, DataInputStream in) throws IOException {
    byte[] magic = in.readNBytes(MAGIC.length);
    int version = in.readUnsignedByte();
    in.skipNBytes(1);
    if (!Arrays.equals(magic, MAGIC) || version < 1 || version > 3) {
      throw damaged(variable);
    }
    int length =
        version == 1 ? Short.reverseBytes(in.readShort()) : Integer.reverseBytes(in.readInt());
    if (length < 0 || length > MAX_LENGTH) {
      throw damaged(variable);
    }
    return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
  }

  private static List<Integer> lengths(String variable, String tuple) {
    try {
      return Pattern.compile("\\d+")
          .matcher(tuple)
          .results()
          .map(digits -> Integer.valueOf(digits.group()))
          .toList();
    } catch (NumberFormatException e) {
      throw new BadInputException(variable + " is far too large: its shape is (" + tuple + ")", e);
    }
  }

  private static BadInputException damaged(String variable) {
    return new BadInputException(variable + " has a damaged header: save the file again");
  }
}
