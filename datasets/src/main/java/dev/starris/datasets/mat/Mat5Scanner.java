package dev.starris.datasets.mat;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.arrays.ComplexArray;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader.EntryFilter;
import us.hebi.matlab.mat.format.Mat5Reader.EntryHeader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/** The format has no index, so each reading passes through the file and skips other variables. */
final class Mat5Scanner {
  private final ByteSource source;
  private final List<EntryHeader> headers = new ArrayList<>();
  private final List<String> objects;
  private final Map<String, Array> outlines = new HashMap<>();
  private final Map<String, BadInputException> faults = new HashMap<>();
  private Map<String, Array> lastLoaded = Map.of();
  private String lastSeen = "the file";

  Mat5Scanner(ByteSource source) throws IOException {
    this.source = source;
    EntryFilter takeNote =
        header -> {
          headers.add(header);
          return false;
        };
    // Strings, tables and other objects have no header, and pass any filter.
    objects = List.copyOf(scan(takeNote, new Buffers(true)).keySet());
    Mat5Tags.requireWhole(source);
    if (headers.stream().anyMatch(Mat5Scanner::isContainer)) {
      outlineContainers();
    }
  }

  static boolean isContainer(EntryHeader header) {
    return List.of(MatlabType.Cell, MatlabType.Structure).contains(header.getType());
  }

  List<EntryHeader> headers() {
    return headers;
  }

  List<String> objects() {
    return objects;
  }

  /** A struct or cell array with its fields and sizes, but with meaningless entries. */
  Array outline(String name) {
    Array outline = outlines.get(name);
    if (outline == null) {
      throw Objects.requireNonNull(faults.get(name));
    }
    return outline;
  }

  /** The whole variable. It is kept until another is loaded, for its other cells and fields. */
  Array load(String name) throws IOException {
    if (!lastLoaded.containsKey(name)) {
      lastLoaded = Map.of();
      lastLoaded = scan(header -> header.getName().equals(name), new Buffers(true));
    }
    return Objects.requireNonNull(lastLoaded.get(name));
  }

  /** One that cannot be read must not spoil the others, so the pass is repeated without it. */
  private void outlineContainers() throws IOException {
    EntryFilter wanted = header -> isContainer(header) && !faults.containsKey(header.getName());
    while (true) {
      try {
        outlines.putAll(scan(wanted, new Buffers(false)));
        return;
      } catch (BadInputException fault) {
        if (faults.put(lastSeen, fault) != null) {
          throw fault;
        }
      }
    }
  }

  private Map<String, Array> scan(EntryFilter filter, Buffers buffers) throws IOException {
    try (Source in = Sources.wrapInputStream(new BufferedInputStream(source.open()))) {
      try {
        Map<String, Array> variables = new HashMap<>();
        Mat5.newReader(in)
            .disableSubsystemProcessing()
            .setBufferAllocator(buffers)
            .setEntryFilter(
                header -> {
                  lastSeen = header.getName();
                  return filter.isAccepted(header);
                })
            .readMat()
            .getEntries()
            .forEach(entry -> variables.put(entry.getName(), entry.getValue()));
        return variables;
      } catch (IOException | RuntimeException | VirtualMachineError e) {
        if (buffers.overflowed) {
          throw new BadInputException(
              lastSeen
                  + " is damaged, or holds an array of more than "
                  + ComplexArray.MAX_ENTRIES
                  + " entries: save the channels on their own, or use Parquet",
              e);
        }
        // The library believes the lengths in a damaged header.
        throw BadInputException.damaged(lastSeen, e);
      }
    }
  }

  /** Where entries are not kept, all arrays share their memory. */
  private static final class Buffers implements BufferAllocator {
    private final boolean keepsEntries;
    private ByteBuffer memory = ByteBuffer.allocate(0);
    private boolean overflowed;

    Buffers(boolean keepsEntries) {
      this.keepsEntries = keepsEntries;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      if (bytes > Double.BYTES * ComplexArray.MAX_ENTRIES) {
        overflowed = true;
        throw new IllegalArgumentException("an array of " + bytes + " bytes");
      }
      if (keepsEntries || bytes > memory.capacity()) {
        memory = ByteBuffer.allocate(bytes);
      }
      return memory.slice(0, bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
