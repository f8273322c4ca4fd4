package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.Folders;
import dev.starris.datasets.UnreadFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The channel files of a folder, in order and without the stray ones. They are chosen by their
 * names, so that a damaged file is refused and not passed over.
 */
record ChannelFolder(FileKind kind, List<ByteSource> files) {
  enum FileKind {
    MAT(".mat"),
    NPZ(".npz"),
    HDF5(".h5", ".hdf5"),
    NPY(".npy"),
    PARQUET(".parquet");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> extensions;

    FileKind(String... extensions) {
      this.extensions = List.of(extensions);
    }

    static Optional<FileKind> ofName(ByteSource file) {
      String extension = Folders.extension(file);
      return Stream.of(values()).filter(kind -> kind.extensions.contains(extension)).findAny();
    }
  }

  static ChannelFolder of(ByteSource folder) throws IOException {
    List<ByteSource> all = Folders.list(folder);
    Set<String> parquetExtensions = parquetExtensions(all);
    Map<FileKind, List<ByteSource>> byKind = new EnumMap<>(FileKind.class);
    for (ByteSource file : all) {
      Optional<FileKind> kind =
          parquetExtensions.contains(Folders.extension(file))
              ? Optional.of(FileKind.PARQUET).filter(parquet -> !isBookkeeping(file))
              : FileKind.ofName(file);
      kind.ifPresent(key -> byKind.computeIfAbsent(key, unused -> new ArrayList<>()).add(file));
    }
    if (byKind.isEmpty()) {
      throw withoutChannels(all);
    }
    if (byKind.size() > 1) {
      // They may be the same channels, converted.
      throw new BadInputException(
          "it holds channel files of several kinds, such as "
              + byKind.values().stream()
                  .map(files -> Folders.baseName(files.get(0)))
                  .collect(Collectors.joining(" and "))
              + ": name one file, or keep one kind in the folder");
    }
    Map.Entry<FileKind, List<ByteSource>> only = byKind.entrySet().iterator().next();
    return new ChannelFolder(only.getKey(), only.getValue());
  }

  /** Writers of Parquet differ in how they end their files' names. */
  private static Set<String> parquetExtensions(List<ByteSource> files) throws IOException {
    Set<String> extensions = new HashSet<>(FileKind.PARQUET.extensions);
    for (ByteSource file : files) {
      if (FileKind.ofName(file).isEmpty()
          && !extensions.contains(Folders.extension(file))
          && !isBookkeeping(file)
          && !file.attributes().folder()
          && Container.isParquet(file)) {
        extensions.add(Folders.extension(file));
      }
    }
    return extensions;
  }

  /** Spark and Hadoop leave files such as _SUCCESS beside a table. */
  private static boolean isBookkeeping(ByteSource file) {
    return Folders.baseName(file).startsWith("_");
  }

  private static BadInputException withoutChannels(List<ByteSource> files) throws IOException {
    for (ByteSource file : files) {
      Optional<UnreadFormat> format =
          file.attributes().folder() ? Optional.empty() : Container.unreadFormat(file);
      if (format.isPresent()) {
        return new BadInputException(
            Folders.baseName(file) + ": " + format.get().refusal().getMessage());
      }
    }
    return new BadInputException(
        "this folder holds no .mat, .npz, .npy, .h5 or Parquet files: name the folder that does,"
            + " since those inside it are not searched");
  }
}
