package dev.starris.jobs.report;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.store.Ranges.Range;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.study.Point;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Brings together the curves' rows of each realization, which may lie in any files. It holds one
 * window of values at a time, and the result does not depend on its size.
 */
final class Pairing {
  /** 96 MB, which takes ten million rows in one pass. */
  private static final int MAX_VALUES = 12_000_000;

  private record Part(Comparison comparison, List<double[]> values) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Slot(int column, int from, double[] values) {
    Range range() {
      return new Range(from, from + values.length);
    }
  }

  private final StoredRows rows;
  private final int capacity;
  private final List<Part> parts = new ArrayList<>();
  private final Map<String, List<Slot>> slots = new HashMap<>();
  private int held;

  Pairing(StoredRows rows) {
    this(rows, (int) Math.min(MAX_VALUES, Runtime.getRuntime().maxMemory() / 8 / Double.BYTES));
  }

  /** The capacity is the most values in memory, and at least one for each curve. */
  Pairing(StoredRows rows, int capacity) {
    this.rows = rows;
    this.capacity = capacity;
  }

  List<Comparison> compare(List<Scenario> scenarios) throws IOException {
    List<Comparison> comparisons = scenarios.stream().map(Comparison::new).toList();
    for (Comparison comparison : comparisons) {
      List<Point> points = comparison.scenario().points();
      int end = points.stream().mapToInt(this::end).max().orElseThrow();
      for (int from = 0; from < end; ) {
        int length = Math.min(end - from, (capacity - held) / points.size());
        reserve(comparison, from, from + length);
        from += length;
        if (from < end) {
          read();
        }
      }
    }
    read();
    return comparisons;
  }

  private int end(Point point) {
    return rows.realizations(point).end();
  }

  private void reserve(Comparison comparison, int from, int to) {
    List<double[]> values = new ArrayList<>();
    for (Point point : comparison.scenario().points()) {
      double[] ofPoint = new double[Math.max(0, Math.min(to, end(point)) - from)];
      Arrays.fill(ofPoint, Double.NaN);
      values.add(ofPoint);
      // A point can belong to several scenarios.
      slots
          .computeIfAbsent(point.id(), first -> new ArrayList<>())
          .add(new Slot(Metric.ALL.indexOf(point.metric()), from, ofPoint));
      held += ofPoint.length;
    }
    parts.add(new Part(comparison, values));
  }

  private static Range span(Range first, Range second) {
    return new Range(Math.min(first.from(), second.from()), Math.max(first.to(), second.to()));
  }

  private void read() throws IOException {
    Map<String, Range> window = new HashMap<>();
    slots.forEach((id, own) -> own.forEach(slot -> window.merge(id, slot.range(), Pairing::span)));
    rows.scan(
        window,
        Metric.ALL.stream().map(Metric::valueColumn).toList(),
        (point, realization, row) -> {
          for (Slot slot : Objects.requireNonNull(slots.get(point))) {
            int index = realization - slot.from;
            if (index >= 0
                && index < slot.values.length
                && row.get(slot.column) instanceof Double value) {
              slot.values[index] = value;
            }
          }
        });
    parts.parallelStream().forEach(part -> part.comparison.add(part.values));
    parts.clear();
    slots.clear();
    held = 0;
  }
}
