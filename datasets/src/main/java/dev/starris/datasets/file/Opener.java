package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.IoSupplier;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.npz.NpyFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Hands a channel file, or a folder of them, to its format's reader. */
final class Opener {

  private Opener() {}

  /** Puts the file's name before any refusal. */
  static <T> T blaming(ByteSource source, IoSupplier<T> reading) {
    try {
      return reading.get();
    } catch (IOException e) {
      throw source.unreadable(e);
    } catch (UncheckedIOException e) {
      throw source.unreadable(new IOException(e.getMessage(), e));
    } catch (OutOfMemoryError e) {
      throw new BadInputException(BadInputException.tooLarge(source.name()), e);
    } catch (BadInputException e) {
      throw new BadInputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  static ChannelFile open(ByteSource source, Mapping mapping) {
    if (blaming(source, source::attributes).folder()) {
      return openFolder(source, blaming(source, () -> ChannelFolder.of(source)), mapping);
    }
    return blaming(
        source,
        () ->
            Container.isParquet(source)
                ? parquet(source, List.of(source), mapping)
                : load(source, mapping, ComplexArray.MAX_ENTRIES));
  }

  private static ChannelFile openFolder(ByteSource source, ChannelFolder folder, Mapping mapping) {
    List<ByteSource> files = folder.files();
    return switch (folder.kind()) {
      case PARQUET -> blaming(source, () -> parquet(source, files, mapping));
      case NPY ->
          blaming(
              source,
              () ->
                  LoadedChannels.load(
                      new NpyFolder(files), AxisOrder.NUMPY, mapping, ComplexArray.MAX_ENTRIES));
      case MAT, NPZ, HDF5 -> new JoinedChannels(files, (file, room) -> load(file, mapping, room));
    };
  }

  private static ChannelFile parquet(ByteSource source, List<ByteSource> files, Mapping mapping)
      throws IOException {
    return new ParquetChannels(source, files, mapping, ComplexArray.MAX_ENTRIES);
  }

  private static LoadedChannels load(ByteSource file, Mapping mapping, long room)
      throws IOException {
    Container container = Container.of(file);
    LoadedChannels loaded =
        LoadedChannels.load(container.open(file), container.axisOrder(), mapping, room);
    return ExportSignature.isOn(file) ? loaded.fromOwnWriter() : loaded;
  }
}
