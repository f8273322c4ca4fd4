package dev.starris.jobs.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.mat.MatWriter;
import dev.starris.datasets.npz.NpzWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** Saves the designs of one point's rows from {@code solve --json}, as a user would save theirs. */
final class OwnDesigns {
  boolean withBeams = true;
  String beamsName = "w";
  DoubleUnaryOperator rounding = value -> value;

  private final List<JsonNode> rows;

  OwnDesigns(List<JsonNode> rows) {
    this.rows = rows;
  }

  /** In the layout of the file's format, and with these columns of the point as scalars. */
  Path save(Path file, String... columns) throws IOException {
    boolean matlab = file.toString().endsWith(".mat");
    JsonNode first = rows.get(0);
    int split = first.get("transmission_users").asInt();
    int users = first.get("coefficients").size();
    boolean inTurn = first.hasNonNull("time_shares");
    OutputStream stream = Files.newOutputStream(file);
    try (ArrayWriter out = matlab ? new MatWriter(stream) : new NpzWriter(stream)) {
      write(out, matlab, "c_t", "coefficients", 0, inTurn ? split : Math.min(1, split));
      write(out, matlab, "c_r", "coefficients", split, inTurn ? users : split + 1);
      if (withBeams) {
        write(out, matlab, beamsName, "beamformers", 0, first.get("beamformers").size());
      }
      if (withBeams && inTurn) {
        double[] shares =
            IntStream.range(0, users * rows.size())
                .mapToDouble(
                    i ->
                        rows.get(matlab ? i % rows.size() : i / users)
                            .get("time_shares")
                            .get(matlab ? i / rows.size() : i % users)
                            .asDouble())
                .toArray();
        out.reals(
            "time_shares",
            matlab ? List.of(users, rows.size()) : List.of(rows.size(), users),
            shares);
      }
      for (String column : columns) {
        if (first.get(column).isTextual()) {
          out.texts(column, List.of(first.get(column).asText()));
        } else {
          out.reals(column, List.of(1), new double[] {first.get(column).asDouble()});
        }
      }
    }
    return file;
  }

  private void write(ArrayWriter out, boolean matlab, String name, String field, int from, int to)
      throws IOException {
    if (from == to) {
      return;
    }
    int count = rows.size();
    int users = to - from;
    int length = rows.get(0).get(field).get(0).size();
    DoubleStream parts =
        IntStream.range(0, count * users * length)
            .mapToObj(
                i ->
                    rows.get(matlab ? i % count : i / users / length)
                        .get(field)
                        .get(from + i / (matlab ? count : length) % users)
                        .get(matlab ? i / count / users : i % length))
            .flatMap(pair -> StreamSupport.stream(pair.spliterator(), false))
            .mapToDouble(JsonNode::asDouble);
    List<Integer> shape =
        new ArrayList<>(matlab ? List.of(length, users, count) : List.of(count, users, length));
    if (users == 1) {
      shape.remove(1);
    }
    out.complexes(name, shape, parts.map(rounding).toArray());
  }
}
