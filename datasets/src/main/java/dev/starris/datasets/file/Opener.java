package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mapping.Binding;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mat.Mat5Arrays;
import dev.starris.datasets.mat.Mat73Arrays;
import dev.starris.datasets.npz.NpzFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Tells a channel file's format from its first bytes, and hands it to that format's reader. */
final class Opener {
  private static final int MAT_HEADER_BYTES = 128;

  /** A header ends in its version and a mark of the byte order. */
  private static final List<String> MAT_5 = List.of("\0\1IM", "\1\0MI");

  private static final List<String> MAT_73 = List.of("\0\2IM", "\2\0MI");

  interface Reading<T> {
    T get() throws IOException;
  }

  private Opener() {}

  /** Puts the file's name before any refusal. */
  static <T> T blaming(ByteSource source, Reading<T> reading) {
    try {
      return reading.get();
    } catch (IOException e) {
      throw source.unreadable(e);
    } catch (OutOfMemoryError e) {
      throw BadInputException.damaged(source.name(), e);
    } catch (BadInputException e) {
      throw new BadInputException(source.name() + ": " + e.getMessage(), e);
    }
  }

  static ChannelFile open(ByteSource source, Mapping mapping) throws IOException {
    String start = source.attributes().folder() ? "PAR1" : start(source);
    if (start.startsWith("PAR1")) {
      return new ParquetChannels(source, mapping, ComplexArray.MAX_ENTRIES);
    }
    if (start.startsWith("PK")) {
      return load(NpzFile.open(source), AxisOrder.NUMPY, mapping);
    }
    String version = start.substring(Math.min(start.length(), MAT_HEADER_BYTES - 4));
    if (MAT_5.contains(version)) {
      return load(new Mat5Arrays(source), AxisOrder.MATLAB, mapping);
    }
    if (MAT_73.contains(version)) {
      return load(new Mat73Arrays(source), AxisOrder.MATLAB, mapping);
    }
    throw new BadInputException(complaint(start));
  }

  private static String start(ByteSource source) throws IOException {
    try (InputStream in = source.open()) {
      return new String(in.readNBytes(MAT_HEADER_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  private static String complaint(String start) {
    if (start.isEmpty()) {
      return "the file is empty: copy or save it again";
    }
    if (start.startsWith("NUMPY", 1)) {
      return "this is a single .npy array: save G, v_t and v_r together with numpy.savez";
    }
    if (start.startsWith("# Created by Octave")) {
      return "this is Octave's own format: save it with save -v7";
    }
    return "this is not an .npz, .mat (version 5 to 7.3) or Parquet file, or it is cut short:"
        + " save it with numpy.savez, or with MATLAB's save -v7";
  }

  private static ChannelFile load(ArrayFile file, AxisOrder layout, Mapping mapping)
      throws IOException {
    try (file) {
      Binding binding = Binding.of(file, layout, mapping);
      Optional<String> excess = binding.firstPast(ComplexArray.MAX_ENTRIES, binding.realizations());
      if (excess.isPresent()) {
        throw new BadInputException(
            excess.get()
                + " takes the file past "
                + ComplexArray.MAX_ENTRIES
                + " complex entries: use Parquet, which has no such limit");
      }
      return new LoadedChannels(
          binding, new LoadedRealizations(binding, file::read, 0, binding.realizations()));
    }
  }

  private record LoadedChannels(Binding binding, LoadedRealizations block) implements ChannelFile {
    @Override
    public int size() {
      return binding.realizations();
    }

    @Override
    public ChannelShape shape() {
      return binding.shape();
    }

    @Override
    public String fingerprint() {
      return Fingerprint.ofContent(this);
    }

    @Override
    public ChannelSource open() {
      return block;
    }
  }
}
