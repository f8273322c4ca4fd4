package dev.starris.jobs.export;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Channels;
import dev.starris.datasets.Division;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.file.SurfaceTable;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/** What an export for training adds: each row's channel, and {@link StandardPhases}. */
final class TrainingArrays {
  private static final String SURFACE_TABLE = "surface_table";

  private interface RowAction {
    void accept(int position, Point point, int realization, Channel truth);
  }

  private final Table table;
  private final Map<String, Function<Channel, ZMatrixRMaj>> links = new LinkedHashMap<>();

  /** A channel of each size that the rows have. */
  private final List<Channel> samples;

  TrainingArrays(Table table) {
    if (table.stored().stream().noneMatch(column -> column.name().equals("coefficients"))) {
      throw new BadInputException(
          "this folder holds no designs to train on: run its study in a new folder, with"
              + " output.designs = true");
    }
    this.table = table;
    samples =
        table.stretches().stream().map(it -> it.point().openChannels().realization(0)).toList();
    links.put("G", Channel::g);
    addSides("v", Channel::v);
    if (samples.stream().anyMatch(channel -> channel.d().isPresent())) {
      addSides("d", it -> it.d().orElseGet(() -> new ZMatrixRMaj(it.users(), it.antennas())));
    }
    links.values().removeIf(link -> shape(link).size() == 0);
  }

  IntStream entriesPerRow() {
    return links.values().stream().mapToInt(link -> shape(link).size());
  }

  /** Changes a whole column of complex arrays, as it is about to be written. */
  void standardise(String column, DesignShape shape, double[] parts) {
    int pieces = shape.sizes().get(0);
    int length = shape.size() / pieces;
    forEachRow(
        (position, point, realization, truth) -> {
          int from = 2 * position * shape.size();
          if (column.equals("beamformers")) {
            StandardPhases.turnBeams(parts, from, pieces, length);
          } else {
            StandardPhases.turnSurface(parts, from, pieces, length, point.surface(), truth);
          }
        });
  }

  void writeChannels(ArrayWriter out) throws IOException {
    boolean hasEstimates =
        table.stretches().stream().anyMatch(it -> it.point().estimationError().isPresent());
    for (Map.Entry<String, Function<Channel, ZMatrixRMaj>> link : links.entrySet()) {
      List<Integer> sizes = sizes(link.getValue());
      out.complexes(link.getKey(), sizes, gather(link.getValue(), /* estimated= */ false));
      if (hasEstimates) {
        out.complexes(
            link.getKey() + "_estimate", sizes, gather(link.getValue(), /* estimated= */ true));
      }
    }
    if (samples.stream().anyMatch(channel -> Division.of(channel).hasSeveral())) {
      double[] parts = gather(TrainingArrays::surfaceTable, /* estimated= */ false);
      out.reals(
          SURFACE_TABLE,
          sizes(TrainingArrays::surfaceTable),
          IntStream.range(0, parts.length / 2).mapToDouble(i -> parts[2 * i]).toArray());
    }
  }

  private static ZMatrixRMaj surfaceTable(Channel channel) {
    return SurfaceTable.of(Division.of(channel));
  }

  private void addSides(String hop, Function<Channel, ZMatrixRMaj> users) {
    links.put(hop + "_t", it -> Channels.rows(users.apply(it), 0, it.transmissionUsers()));
    links.put(hop + "_r", it -> Channels.rows(users.apply(it), it.transmissionUsers(), it.users()));
  }

  private double[] gather(Function<Channel, ZMatrixRMaj> link, boolean estimated) {
    DesignShape shape = shape(link);
    int perRow = 2 * shape.size();
    int perLine = 2 * shape.sizes().get(1);
    double[] parts = new double[(int) table.count() * perRow];
    Arrays.fill(parts, Double.NaN);
    forEachRow(
        (position, point, realization, truth) -> {
          ZMatrixRMaj matrix =
              link.apply(
                  point
                      .estimationError()
                      .filter(error -> estimated)
                      .map(error -> error.estimate(truth, realization))
                      .orElse(truth));
          int line = 2 * matrix.numCols;
          for (int i = 0; i < matrix.numRows; i++) {
            System.arraycopy(matrix.data, i * line, parts, position * perRow + i * perLine, line);
          }
        });
    return parts;
  }

  private List<Integer> sizes(Function<Channel, ZMatrixRMaj> link) {
    List<Integer> each = shape(link).sizes();
    return List.of((int) table.count(), each.get(0), each.get(1));
  }

  private DesignShape shape(Function<Channel, ZMatrixRMaj> link) {
    List<ZMatrixRMaj> matrices = samples.stream().map(link).toList();
    return new DesignShape(
        List.of(
            matrices.stream().mapToInt(it -> it.numRows).max().orElse(0),
            matrices.stream().mapToInt(it -> it.numCols).max().orElse(0)));
  }

  private void forEachRow(RowAction action) {
    int position = 0;
    for (Table.Stretch stretch : table.stretches()) {
      ChannelSource source = stretch.point().openChannels();
      for (int i = stretch.realizations().from(); i < stretch.realizations().to(); i++) {
        action.accept(position++, stretch.point(), i, source.realization(i));
      }
    }
  }
}
