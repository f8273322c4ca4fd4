package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.UnreadFormat;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mapping.Binding;
import dev.starris.datasets.mapping.Doubts;
import dev.starris.datasets.mapping.Mapping;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The channels of a file that is held in memory as a whole. */
record LoadedChannels(Binding binding, LoadedRealizations realizations, Doubts doubts)
    implements ChannelFile {
  /** Reads the file and closes it, unless it needs room for more entries than are left. */
  static LoadedChannels load(ArrayFile file, AxisOrder order, Mapping mapping, long room)
      throws IOException {
    try (file) {
      InspectedArrays arrays = new InspectedArrays(file, room);
      Binding binding = bind(file, arrays, order, mapping);
      Optional<String> excess = binding.firstPast(room, binding.realizations());
      if (excess.isPresent()) {
        throw new BadInputException(
            "%s takes the %s past %s complex entries: use Parquet, which has no such limit"
                .formatted(
                    excess.get(),
                    room < ComplexArray.MAX_ENTRIES ? "folder" : "file",
                    ComplexArray.MAX_ENTRIES));
      }
      return new LoadedChannels(
          binding,
          new LoadedRealizations(
              binding,
              SurfaceTable.read(arrays, arrays::read, false, binding),
              arrays::read,
              0,
              binding.realizations()),
          binding.doubts());
    }
  }

  /** A file that fits no mapping, and has no channel in plain sight, may have them pickled. */
  private static Binding bind(ArrayFile file, Catalog arrays, AxisOrder order, Mapping mapping)
      throws IOException {
    try {
      return Binding.of(arrays, order, mapping);
    } catch (BadInputException misfit) {
      Optional<UnreadFormat> unread = file.unreadPart();
      throw unread.isPresent() && !hasMatrix(file) ? unread.get().refusal() : misfit;
    }
  }

  private static boolean hasMatrix(ArrayFile file) throws IOException {
    for (String name : file.names()) {
      try {
        if (file.shape(name).size() > 1) {
          return true;
        }
      } catch (BadInputException notNumbers) {
        // Another variable may be one.
      }
    }
    return false;
  }

  LoadedChannels fromOwnWriter() {
    return new LoadedChannels(binding, realizations, doubts.fromOwnWriter());
  }

  long entries() {
    return (long)
        binding.variables().stream().mapToDouble(each -> Shapes.entries(each.shape())).sum();
  }

  @Override
  public int size() {
    return binding.realizations();
  }

  @Override
  public ChannelShape shape() {
    return binding.shape();
  }

  @Override
  public List<String> warnings() {
    return doubts.warnings();
  }

  @Override
  public ChannelSource open() {
    return realizations;
  }
}
