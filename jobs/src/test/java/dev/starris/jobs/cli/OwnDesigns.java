package dev.starris.jobs.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.mat.MatWriter;
import dev.starris.datasets.npz.NpzWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Saves the designs of one point's rows from {@code solve --json}, as a user would save theirs. */
final class OwnDesigns {
  boolean withBeams = true;
  boolean withOrder;
  boolean bySides = true;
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
    OutputStream stream = Files.newOutputStream(file);
    try (ArrayWriter out = matlab ? new MatWriter(stream) : new NpzWriter(stream)) {
      for (Map.Entry<String, UnaryOperator<JsonNode>> array : arrays().entrySet()) {
        write(out, matlab, array.getKey(), array.getValue());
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

  /** How to take each array from a row. */
  private Map<String, UnaryOperator<JsonNode>> arrays() {
    JsonNode first = rows.get(0);
    Map<String, UnaryOperator<JsonNode>> arrays = new LinkedHashMap<>();
    List<String> fields = new ArrayList<>(List.of("scattering"));
    if (bySides && first.hasNonNull("coefficients")) {
      int split = first.get("transmission_users").asInt();
      boolean inTurn = first.hasNonNull("time_shares");
      int end = first.get("coefficients").size();
      arrays.put("c_t", row -> slice(row, 0, inTurn ? split : Math.min(1, split)));
      arrays.put("c_r", row -> slice(row, split, inTurn ? end : Math.min(end, split + 1)));
    } else {
      fields.add("coefficients");
    }
    if (withBeams) {
      arrays.put(beamsName, row -> row.path("beamformers"));
      fields.addAll(List.of("time_shares", "common_rates", "user_powers_w"));
      first
          .path("unknowns")
          .fieldNames()
          .forEachRemaining(
              name -> arrays.put("unknowns_" + name, row -> row.get("unknowns").get(name)));
    }
    if (withBeams && withOrder) {
      fields.add("decoding_order");
    }
    fields.forEach(field -> arrays.put(field, row -> row.path(field)));
    arrays
        .values()
        .removeIf(taken -> taken.apply(first).isEmpty() && !taken.apply(first).isNumber());
    return arrays;
  }

  private static JsonNode slice(JsonNode row, int from, int to) {
    ArrayNode taken = JsonNodeFactory.instance.arrayNode();
    IntStream.range(from, to).forEach(receiver -> taken.add(row.get("coefficients").get(receiver)));
    return taken;
  }

  private void write(ArrayWriter out, boolean matlab, String name, UnaryOperator<JsonNode> taken)
      throws IOException {
    ArrayNode stack = JsonNodeFactory.instance.arrayNode();
    rows.forEach(row -> stack.add(taken.apply(row)));
    List<Integer> lengths = new ArrayList<>();
    for (JsonNode list = stack; list.isArray(); list = list.get(0)) {
      lengths.add(list.size());
    }
    boolean complex = lengths.size() > 2;
    List<Integer> axes =
        new ArrayList<>(IntStream.range(0, lengths.size() - (complex ? 1 : 0)).boxed().toList());
    if (complex && lengths.get(1) == 1) {
      axes.remove(Integer.valueOf(1));
    }
    if (matlab) {
      Collections.reverse(axes);
    }
    if (matlab && name.equals("scattering")) {
      Collections.swap(axes, 0, 1);
    }
    List<Integer> shape = axes.stream().map(lengths::get).toList();
    double[] parts =
        entries(stack, axes, lengths, new int[lengths.size() - (complex ? 1 : 0)])
            .map(rounding)
            .toArray();
    if (complex) {
      out.complexes(name, shape, parts);
    } else {
      out.reals(name, shape, parts);
    }
  }

  /** The numbers with the last of these axes varying fastest, and the others as in the index. */
  private static DoubleStream entries(
      JsonNode stack, List<Integer> axes, List<Integer> lengths, int[] index) {
    if (axes.isEmpty()) {
      JsonNode entry = stack;
      for (int place : index) {
        entry = entry.get(place);
      }
      return entry.isArray()
          ? DoubleStream.of(entry.get(0).asDouble(), entry.get(1).asDouble())
          : DoubleStream.of(entry.asDouble());
    }
    return IntStream.range(0, lengths.get(axes.get(0)))
        .boxed()
        .flatMapToDouble(
            place -> {
              int[] next = index.clone();
              next[axes.get(0)] = place;
              return entries(stack, axes.subList(1, axes.size()), lengths, next);
            });
  }
}
