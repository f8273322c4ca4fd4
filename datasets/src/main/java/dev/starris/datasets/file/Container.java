package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.UnreadFormat;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.hdf5.Hdf5Arrays;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mat.Mat5Arrays;
import dev.starris.datasets.npz.NpzFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of channel file that can be read, told apart by their first bytes. */
enum Container {
  PARQUET,
  NPZ,
  MAT_5,
  MAT_73,
  HDF5;

  /** A .mat header ends in its version and a mark of the byte order. */
  private static final int MAT_VERSION_OFFSET = 124;

  /** An HDF5 file may begin with a block of its user's own. */
  private static final List<Integer> HDF5_OFFSETS = List.of(0, 512, 1024, 2048, 4096);

  private static final String HDF5_SIGNATURE = "\211HDF\r\n\032\n";
  private static final int START_BYTES = 4096 + HDF5_SIGNATURE.length();

  /** Refuses any other file, and says what it is if that is known. */
  static Container of(ByteSource file) throws IOException {
    String start = start(file);
    Optional<Container> container = matching(start);
    if (container.isEmpty()) {
      throw OtherFiles.refusal(file, start);
    }
    return container.get();
  }

  ArrayFile open(ByteSource file) throws IOException {
    return switch (this) {
      case NPZ -> NpzFile.open(file);
      case HDF5 -> Hdf5Arrays.open(file);
      case MAT_5 -> Mat5Arrays.open(file);
      case MAT_73 -> Hdf5Arrays.openMat(file);
      case PARQUET -> throw new BadInputException("this is Parquet: end its name in .parquet");
    };
  }

  AxisOrder axisOrder() {
    return switch (this) {
      case NPZ, HDF5, PARQUET -> AxisOrder.NUMPY;
      case MAT_5, MAT_73 -> AxisOrder.MATLAB;
    };
  }

  static boolean isParquet(ByteSource file) throws IOException {
    return matching(start(file)).equals(Optional.of(PARQUET));
  }

  /** The format of a file that would have to be converted. */
  static Optional<UnreadFormat> unreadFormat(ByteSource file) throws IOException {
    return OtherFiles.format(start(file));
  }

  private static String start(ByteSource file) throws IOException {
    try (InputStream in = file.open()) {
      return new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  private static Optional<Container> matching(String start) {
    return Stream.of(values()).filter(container -> container.begins(start)).findFirst();
  }

  private boolean begins(String start) {
    return switch (this) {
      case PARQUET -> start.startsWith("PAR1");
      case NPZ -> start.startsWith("PK") && OtherFiles.format(start).isEmpty();
      case MAT_5 -> hasMatVersion(start, "\0\1IM", "\1\0MI");
      case MAT_73 -> hasMatVersion(start, "\0\2IM", "\2\0MI");
      case HDF5 -> HDF5_OFFSETS.stream().anyMatch(at -> start.startsWith(HDF5_SIGNATURE, at));
    };
  }

  private static boolean hasMatVersion(String start, String littleEndian, String bigEndian) {
    return start.startsWith(littleEndian, MAT_VERSION_OFFSET)
        || start.startsWith(bigEndian, MAT_VERSION_OFFSET);
  }
}
