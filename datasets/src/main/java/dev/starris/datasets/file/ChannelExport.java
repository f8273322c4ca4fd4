package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Channels;
import dev.starris.datasets.Division;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.datasets.mapping.Hop;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mat.MatWriter;
import dev.starris.datasets.npz.NpzWriter;
import dev.starris.datasets.parquet.TableWriter;
import dev.starris.model.Channel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/**
 * Writes the first realizations of a source in a format's standard layout. A side without users
 * gets no variables, and several surfaces get a {@link SurfaceTable}.
 */
public final class ChannelExport {
  private record ExportedArray(String name, Hop hop, Function<Channel, ZMatrixRMaj> matrix) {}

  private final ChannelSource source;
  private final long count;
  private final Format format;
  private final Division division;
  private final List<ExportedArray> links = new ArrayList<>();

  /** Refuses more channels than the format's reader would take. */
  public ChannelExport(ChannelSource source, long count, Format format) {
    this.source = source;
    this.count = count;
    this.format = format;
    Channel first = source.realization(0);
    division = Division.of(first);
    links.add(new ExportedArray(Hop.G.standardNames().get(0), Hop.G, Channel::g));
    addSides(Hop.V, Channel::v);
    if (first.d().isPresent()) {
      addSides(Hop.D, channel -> channel.d().orElseThrow());
    }
    links.removeIf(link -> link.matrix().apply(first).numRows == 0);
    long most =
        ComplexArray.MAX_ENTRIES
            / links.stream().mapToInt(link -> link.matrix().apply(first).getNumElements()).sum();
    if (format != Format.PARQUET && count > most) {
      throw new BadInputException(
          "an .npz or .mat file takes at most "
              + most
              + " realizations of this size: ask for fewer, or write .parquet");
    }
  }

  private void addSides(Hop hop, Function<Channel, ZMatrixRMaj> users) {
    List<String> names = hop.standardNames();
    links.add(
        new ExportedArray(
            names.get(0),
            hop,
            channel -> Channels.rows(users.apply(channel), 0, channel.transmissionUsers())));
    links.add(
        new ExportedArray(
            names.get(1),
            hop,
            channel ->
                Channels.rows(users.apply(channel), channel.transmissionUsers(), channel.users())));
  }

  /** Writes the file, and closes the stream. */
  public void writeTo(OutputStream out) throws IOException {
    if (format == Format.PARQUET) {
      writeParquet(out);
      return;
    }
    try (ArrayWriter writer = format == Format.MAT ? new MatWriter(out) : new NpzWriter(out)) {
      for (ExportedArray link : links) {
        write(link, writer);
      }
      if (division.hasSeveral()) {
        ZMatrixRMaj table = SurfaceTable.of(division);
        writer.reals(
            Mapping.SURFACE_TABLE,
            List.of(table.numRows, table.numCols),
            IntStream.range(0, table.getNumElements())
                .mapToDouble(i -> table.data[2 * i])
                .toArray());
      }
    }
  }

  private void writeParquet(OutputStream out) throws IOException {
    Map<String, Function<Channel, ZMatrixRMaj>> columns = new LinkedHashMap<>();
    links.forEach(link -> columns.put(link.name(), link.matrix()));
    if (division.hasSeveral()) {
      columns.put(Mapping.SURFACE_TABLE, channel -> SurfaceTable.of(division));
    }
    try (TableWriter writer = new TableWriter(out, List.copyOf(columns.keySet()))) {
      for (long s = 0; s < count; s++) {
        Channel channel = source.realization(s);
        writer.addRow(columns.values().stream().map(column -> column.apply(channel)).toList());
      }
    }
  }

  private void write(ExportedArray link, ArrayWriter writer) throws IOException {
    Hop hop = link.hop();
    ZMatrixRMaj first = link.matrix().apply(source.realization(0));
    List<Integer> lengths = List.of((int) count, first.numRows, first.numCols);
    String axes = format.layout().axes(hop);
    List<Integer> shape =
        axes.chars().mapToObj(axis -> lengths.get(hop.letters().indexOf(axis))).toList();
    int[] strides =
        hop.letters()
            .chars()
            .map(axis -> Shapes.stride(shape, axes.indexOf(axis), false))
            .toArray();
    double[] parts = new double[2 * (int) Shapes.entries(shape)];
    for (int s = 0; s < count; s++) {
      ZMatrixRMaj matrix = link.matrix().apply(source.realization(s));
      for (int i = 0; i < matrix.numRows; i++) {
        for (int j = 0; j < matrix.numCols; j++) {
          int entry = s * strides[0] + i * strides[1] + j * strides[2];
          parts[2 * entry] = matrix.getReal(i, j);
          parts[2 * entry + 1] = matrix.getImag(i, j);
        }
      }
    }
    writer.complexes(link.name(), shape, parts);
  }
}
