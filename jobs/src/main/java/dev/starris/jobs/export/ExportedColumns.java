package dev.starris.jobs.export;

import dev.starris.jobs.json.Json;
import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.store.read.Ranges.Range;
import dev.starris.jobs.study.Point;
import dev.starris.model.Access;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses the stored columns that an export has, in their order. */
final class ExportedColumns {
  private static final Map<String, Predicate<Point>> OF_SOME_MODELS =
      Map.of(
          "common_rates", point -> point.demand().access() == Access.RSMA,
          "user_powers_w", point -> point.demand().signals().uplink(),
          "unknowns", point -> !point.demand().aim().unknowns().isEmpty(),
          "scattering", point -> point.surface().groupSize() > 1);

  /** With more names than these, the extra numbers stay together as JSON. */
  private static final int MAX_EXTRAS = 256;

  private ExportedColumns() {}

  /** Those that only some problems have go last, since some readers go by position. */
  static List<Column> of(Collection<Point> points) {
    return Stream.of(Columns.OUTCOME, Columns.DESIGN, Columns.RATES, Columns.PER_USER)
        .flatMap(List::stream)
        .filter(
            column ->
                condition(column.name()).map(has -> points.stream().anyMatch(has)).orElse(true))
        .sorted(Comparator.comparing(column -> condition(column.name()).isPresent()))
        .toList();
  }

  /** One for each extra number that a program has sent, and the traces if there are any. */
  static List<Column> ofDesigners(StoredRows rows) throws IOException {
    Map<String, Range> theirs = new HashMap<>();
    rows.points().values().stream()
        .filter(point -> point.designer().isPresent())
        .forEach(point -> theirs.put(point.id(), new Range(0, rows.realizations(point).end())));
    ConcurrentSkipListSet<String> names = new ConcurrentSkipListSet<>();
    AtomicBoolean traced = new AtomicBoolean();
    rows.scan(
        theirs,
        List.of(Columns.EXTRA.name(), Columns.TRACE_VALID.name()),
        (point, realization, values) -> {
          if (values.get(0) instanceof String json) {
            Json.parse(json).fieldNames().forEachRemaining(names::add);
          }
          traced.compareAndSet(false, values.get(1) != null);
        });
    if (names.size() > MAX_EXTRAS) {
      return List.of(Columns.EXTRA, Columns.TRACE_VALUES, Columns.TRACE_VALID);
    }
    return Stream.concat(
            names.stream()
                .map(
                    name ->
                        new Column(
                            Reported.extra(name).valueColumn(),
                            Column.Type.DOUBLE,
                            row -> row.notes().extra().get(name))),
            traced.get() ? Stream.of(Columns.TRACE_VALUES, Columns.TRACE_VALID) : Stream.empty())
        .toList();
  }

  /** Empty if every export has the column. */
  private static Optional<Predicate<Point>> condition(String column) {
    List<Metric> owners =
        Metric.ALL.stream()
            .filter(metric -> !Measure.ALWAYS.contains(metric))
            .filter(
                metric ->
                    column.equals(metric.valueColumn()) || column.equals(metric.boundColumn()))
            .toList();
    return owners.isEmpty()
        ? Optional.ofNullable(OF_SOME_MODELS.get(column))
        : Optional.of(point -> owners.contains(point.metric()));
  }
}
