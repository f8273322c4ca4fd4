package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Division;
import dev.starris.datasets.Folders;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.Variable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The realizations of several files, one after another. Each is read as it would be alone. */
final class JoinedChannels implements ChannelFile {
  /** Loads a file that may hold so many entries. */
  interface FileLoader {
    LoadedChannels load(ByteSource file, long room) throws IOException;
  }

  private final NavigableMap<Long, LoadedChannels> byFirstIndex = new TreeMap<>();
  private final LoadedChannels first;
  private int size;
  private long room = ComplexArray.MAX_ENTRIES;

  JoinedChannels(List<ByteSource> files, FileLoader loader) {
    first = append(files.get(0), loader);
    String expected = contents(first);
    for (ByteSource file : files.subList(1, files.size())) {
      String found = contents(append(file, loader));
      if (!found.equals(expected)) {
        throw new BadInputException(
            "%s has %s, but %s has %s: all files of a folder must agree, so move one of them out"
                .formatted(file.name(), found, Folders.baseName(files.get(0)), expected));
      }
    }
  }

  private LoadedChannels append(ByteSource file, FileLoader loader) {
    LoadedChannels part = Opener.blaming(file, () -> loader.load(file, room));
    byFirstIndex.put((long) size, part);
    size += part.size();
    room -= part.entries();
    return part;
  }

  /** All that the files must agree on. */
  private static String contents(LoadedChannels part) {
    ChannelShape shape = part.shape();
    Division division = Division.of(part.open().realization(0));
    return "M = %s, N = %s, %s T and %s R users (in %s)%s"
        .formatted(
            shape.elements(),
            shape.antennas(),
            shape.transmissionUsers(),
            shape.reflectionUsers(),
            part.binding().variables().stream()
                .map(Variable::name)
                .collect(Collectors.joining(", ")),
            division.hasSeveral()
                ? ", with surfaces of "
                    + division.elements()
                    + " elements that transmit to "
                    + division.transmits()
                : "");
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public ChannelShape shape() {
    return first.shape();
  }

  @Override
  public List<String> warnings() {
    return byFirstIndex.values().stream()
        .map(part -> byFirstIndex.size() > 1 ? part.doubts().inFolder() : part.doubts())
        .flatMap(doubts -> doubts.warnings().stream())
        .distinct()
        .toList();
  }

  @Override
  public ChannelSource open() {
    return index -> {
      Map.Entry<Long, LoadedChannels> part =
          Objects.requireNonNull(byFirstIndex.floorEntry(Objects.checkIndex(index, size)));
      return part.getValue().open().realization(index - part.getKey());
    };
  }
}
