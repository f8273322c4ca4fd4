package dev.starris.datasets.arrays;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.IoSupplier;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Presents a nested file as a flat list of arrays. A field gets a dotted path, such as {@code
 * sim.ch.G}, and cells are stacked along a last axis.
 */
public final class NestedArrays implements ArrayFile {
  /** Links can make an HDF5 file's tree endless. */
  private static final int MAX_DEPTH = 12;

  private static final int MAX_PATHS = 100_000;

  private record Path(String name, int depth, Supplier<Item> item) {}

  private final Map<String, Supplier<Item>> leaves = new LinkedHashMap<>();
  private final Map<String, Item.Numbers> arrays = new HashMap<>();
  private final List<String> names;
  private final Closeable file;

  /** Takes over the file, and closes it in the end. */
  public NestedArrays(Item.Fields root, Closeable file) {
    this.file = file;
    Queue<Path> paths = new ArrayDeque<>();
    root.byName().forEach((name, item) -> paths.add(new Path(name, 1, item)));
    for (int seen = 0; !paths.isEmpty(); seen++) {
      Path path = paths.remove();
      Set<String> fields =
          path.depth() < MAX_DEPTH && seen + paths.size() < MAX_PATHS ? fields(path) : Set.of();
      if (fields.isEmpty()) {
        leaves.putIfAbsent(path.name(), path.item());
      }
      for (String field : fields) {
        paths.add(
            new Path(
                path.name() + "." + field,
                path.depth() + 1,
                () -> field(path.item().get(), field)));
      }
    }
    names = List.copyOf(leaves.keySet());
  }

  /** The libraries have no one exception for a damaged file, and believe the lengths in it. */
  public static <T> T guarded(String subject, IoSupplier<T> reading) throws IOException {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | VirtualMachineError e) {
      throw BadInputException.damaged(subject, e);
    }
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public List<Integer> shape(String name) throws IOException {
    return array(name).shape();
  }

  @Override
  public OptionalInt cellAxis(String name) throws IOException {
    return guarded(name, leaf(name)::get) instanceof Item.Cells cells
            && CellStack.addedAxes(cells).size() == 1
        ? OptionalInt.of(shape(name).size() - 1)
        : OptionalInt.empty();
  }

  @Override
  public ComplexArray read(String name) throws IOException {
    return guarded(name, array(name).entries()::read);
  }

  @Override
  public Optional<String> text(String name) throws IOException {
    return guarded(
        name,
        () -> {
          Item item = leaf(name).get();
          Item only =
              item instanceof Item.Cells cells && cells.count() == 1
                  ? cells.byIndex().apply(0)
                  : item;
          return only instanceof Item.Text text ? Optional.of(text.text().get()) : Optional.empty();
        });
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private Item.Numbers array(String name) throws IOException {
    return guarded(
        name, () -> arrays.computeIfAbsent(name, key -> CellStack.numbers(key, leaf(key).get())));
  }

  private Supplier<Item> leaf(String name) {
    return Objects.requireNonNull(leaves.get(name));
  }

  /** A variable that cannot be read is refused only if it is asked for. */
  private static Set<String> fields(Path path) {
    try {
      return guarded(path.name(), () -> fields(path.item().get()));
    } catch (BadInputException | IOException unreadable) {
      return Set.of();
    }
  }

  private static Set<String> fields(Item item) {
    if (item instanceof Item.Cells cells && cells.count() > 0) {
      return fields(cells.byIndex().apply(0));
    }
    return item instanceof Item.Fields fields ? fields.byName().keySet() : Set.of();
  }

  /** The field of a struct, or that of each struct in an array. */
  private static Item field(Item item, String name) {
    if (item instanceof Item.Cells cells) {
      return new Item.Cells(cells.shape(), i -> field(cells.byIndex().apply(i), name));
    }
    return item instanceof Item.Fields fields
        ? fields.byName().getOrDefault(name, Item.Other::new).get()
        : new Item.Other();
  }
}
