package dev.starris.jobs.summary;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.json.Json;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.row.Columns;
import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one point's rows tell of their designer's work: its time, its extra numbers and its trace.
 * Like {@link PointStatistics}, it is the same in whatever order and parts the rows are added.
 */
final class WorkStatistics implements Serializable {
  private static final long serialVersionUID = 1;

  /** What {@link #add} takes, in this order. */
  static final List<String> COLUMNS =
      List.of(
          Reported.TIME.valueColumn(),
          Columns.EXTRA.name(),
          Columns.TRACE_VALUES.name(),
          Columns.TRACE_VALID.name());

  private final MetricStatistics time = new MetricStatistics(Reported.TIME);
  private final HashMap<String, MetricStatistics> extras = new HashMap<>();
  private final TraceStatistics trace = new TraceStatistics();

  /** The trace counts only in a row with a design, as the objective does. */
  void add(List<@Nullable Object> row, boolean hasDesign) {
    // A stored design has no time.
    if (row.get(0) instanceof Double seconds && seconds > 0) {
      time.add(Reported.TIME.unit(), seconds);
    }
    if (row.get(1) instanceof String json) {
      JsonNode numbers = Json.parse(json);
      numbers
          .fieldNames()
          .forEachRemaining(
              name ->
                  extra(name).add(Reported.extra(name).unit(), numbers.get(name).doubleValue()));
      keepFirstNames();
    }
    if (hasDesign && row.get(2) instanceof String values && row.get(3) instanceof String valid) {
      trace.add(Json.parse(values), Json.parse(valid));
    }
  }

  void addAll(WorkStatistics other) {
    time.addAll(other.time);
    other.extras.forEach((name, statistics) -> extra(name).addAll(statistics));
    keepFirstNames();
    trace.addAll(other.trace);
  }

  void forEachMeasure(BiConsumer<Measure, MetricStatistics> action) {
    action.accept(Reported.TIME, time);
    extras.forEach((name, statistics) -> action.accept(Reported.extra(name), statistics));
  }

  Work summary(Unit ofObjective) {
    return new Work(extras.keySet().stream().sorted().toList(), trace.steps(ofObjective));
  }

  private MetricStatistics extra(String name) {
    return extras.computeIfAbsent(name, first -> new MetricStatistics(Reported.extra(name)));
  }

  /** A program that makes up new names in every row must not fill the memory. */
  private void keepFirstNames() {
    while (extras.size() > Reported.MAX_EXTRAS) {
      extras.remove(Collections.max(extras.keySet()));
    }
  }
}
