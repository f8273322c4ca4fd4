package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Division;
import dev.starris.datasets.Sha256;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mapping.Binding;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mapping.Variable;
import dev.starris.datasets.parquet.ParquetTable;
import dev.starris.datasets.parquet.RowGroup;
import dev.starris.model.Channel;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Channels in Parquet. A row group is loaded when a thread needs it, and let go afterwards. */
final class ParquetChannels implements ChannelFile {
  private final ByteSource source;
  private final ParquetTable table;
  private final Binding binding;
  private final Optional<Division> division;
  private final boolean hashesContent;
  private final long[] firstRows;
  private final List<SharedGroup> groups;

  /** Keeps the latest group loaded, for a task that begins where another has ended. */
  private volatile @Nullable LoadedRealizations latest;

  /**
   * Reads the footers and the first row group.
   *
   * @param source the file or folder that messages name
   * @param maxHashedEntries a larger table is known by its files' sizes and times, so that no one
   *     process has to read all of it
   */
  ParquetChannels(ByteSource source, List<ByteSource> files, Mapping mapping, long maxHashedEntries)
      throws IOException {
    this.source = source;
    table = new ParquetTable(files);
    binding = Binding.of(table, AxisOrder.NUMPY, mapping);
    int rows = table.groups().stream().mapToInt(RowGroup::rows).sum();
    for (Variable variable : binding.variables()) {
      if (rows > 1 && !variable.axes().startsWith("S")) {
        throw new BadInputException(
            "each row is a realization, so the axes of "
                + variable.name()
                + " must begin with S, as in "
                + variable.hop().letters());
      }
    }
    int largestGroup = table.groups().stream().mapToInt(RowGroup::rows).reduce(0, Math::max);
    Optional<String> excess = binding.firstPast(ComplexArray.MAX_ENTRIES, largestGroup);
    if (excess.isPresent()) {
      throw new BadInputException(
          excess.get()
              + " takes a row group past "
              + ComplexArray.MAX_ENTRIES
              + " complex entries: write smaller row groups");
    }
    division =
        SurfaceTable.read(
            table, name -> table.groups().get(0).read(name, table.shape(name)), true, binding);
    hashesContent = binding.firstPast(maxHashedEntries, rows).isEmpty();
    firstRows = table.groups().stream().mapToLong(RowGroup::firstRow).toArray();
    Map<String, List<Integer>> shapes = new HashMap<>();
    binding.variables().forEach(variable -> shapes.computeIfAbsent(variable.name(), table::shape));
    groups = table.groups().stream().map(group -> new SharedGroup(group, shapes)).toList();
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
    return (table.isFromOwnWriter() ? binding.doubts().fromOwnWriter() : binding.doubts())
        .warnings();
  }

  @Override
  public String fingerprint() {
    return hashesContent ? Fingerprint.ofContent(this) : new Sha256().add(table.stamp()).shortHex();
  }

  @Override
  public ChannelSource open() {
    return new ChannelSource() {
      private volatile @Nullable LoadedRealizations current;

      @Override
      public Channel realization(long index) {
        LoadedRealizations block = current;
        if (block == null || !block.holds(index)) {
          block = blockOf(index);
          current = block;
        }
        return block.realization(index);
      }
    };
  }

  private LoadedRealizations blockOf(long index) {
    LoadedRealizations block = latest;
    if (block == null || !block.holds(index)) {
      int found = Arrays.binarySearch(firstRows, Objects.checkIndex(index, size()));
      block = Opener.blaming(source, groups.get(found >= 0 ? found : -found - 2)::block);
      latest = block;
    }
    return block;
  }

  /** Threads that want a group at the same time share one copy. */
  private final class SharedGroup {
    private final RowGroup group;
    private final Map<String, List<Integer>> shapes;
    private WeakReference<@Nullable LoadedRealizations> loaded = new WeakReference<>(null);

    SharedGroup(RowGroup group, Map<String, List<Integer>> shapes) {
      this.group = group;
      this.shapes = shapes;
    }

    synchronized LoadedRealizations block() throws IOException {
      LoadedRealizations block = loaded.get();
      if (block == null) {
        table.requireSound(group);
        block =
            new LoadedRealizations(
                binding,
                division,
                name -> group.read(name, Objects.requireNonNull(shapes.get(name))),
                group.firstRow(),
                group.rows());
        loaded = new WeakReference<>(block);
      }
      return block;
    }
  }
}
