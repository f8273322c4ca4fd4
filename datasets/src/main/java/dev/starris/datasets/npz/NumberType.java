package dev.starris.datasets.npz;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The NumPy element types that can hold a channel. */
enum NumberType {
  COMPLEX128("c16"),
  COMPLEX64("c8"),
  FLOAT64("f8"),
  FLOAT32("f4"),
  INT64("i8"),
  INT32("i4"),
  INT16("i2"),
  INT8("i1"),
  UINT32("u4"),
  UINT16("u2"),
  UINT8("u1");

  private final String code;
  private final int bytes;

  NumberType(String code) {
    this.code = code;
    this.bytes = Integer.parseInt(code.substring(1));
  }

  static Optional<NumberType> withCode(String code) {
    return Arrays.stream(values()).filter(type -> type.code.equals(code)).findAny();
  }

  int bytes() {
    return bytes;
  }

  boolean isComplex() {
    return this == COMPLEX128 || this == COMPLEX64;
  }

  /** The next real number, or the next part of a complex one. */
  double next(ByteBuffer in) {
    return switch (this) {
      case COMPLEX128, FLOAT64 -> in.getDouble();
      case COMPLEX64, FLOAT32 -> in.getFloat();
      case INT64 -> (double) in.getLong();
      case INT32 -> in.getInt();
      case INT16 -> in.getShort();
      case INT8 -> in.get();
      case UINT32 -> (double) Integer.toUnsignedLong(in.getInt());
      case UINT16 -> Short.toUnsignedInt(in.getShort());
      case UINT8 -> Byte.toUnsignedInt(in.get());
    };
  }
}
