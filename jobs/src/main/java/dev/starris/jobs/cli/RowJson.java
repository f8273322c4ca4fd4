package dev.starris.jobs.cli;

import dev.starris.Iteration;
import dev.starris.jobs.json.Json;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Rows for programs: a JSON object on each line, with every column and the design. */
public final class RowJson implements RowFormat {
  private final List<Column> afterPoint =
      Columns.all(true).stream()
          .filter(column -> !column.equals(Columns.REALIZATION) && !Columns.POINT.contains(column))
          .toList();

  /** Most fields are the point's, and so are spelled once for all its rows. */
  private final Map<Point, String> pointFields = new ConcurrentHashMap<>();

  private final boolean traced;

  public RowJson(boolean traced) {
    this.traced = traced;
  }

  @Override
  public String header() {
    return "";
  }

  @Override
  public String lines(ResultRow row, List<Iteration> trace) {
    Json.Streamed object =
        out -> {
          out.writeStartObject();
          out.writeNumberField(Columns.REALIZATION.name(), row.realization());
          out.writeRaw(pointFields.computeIfAbsent(row.point(), RowJson::fields));
          for (Column column : afterPoint) {
            Json.field(out, column.name(), column.valueIn(row));
          }
          if (traced) {
            Json.field(out, "trace", trace.stream().map(RowJson::object).toList());
          }
          out.writeEndObject();
        };
    return Json.of(object) + "\n";
  }

  /** Each with the comma before it. */
  private static String fields(Point point) {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    PointColumn.ALL.forEach(column -> cells.put(column.name(), point.cell(column)));
    String object = Json.of(cells);
    return "," + object.substring(1, object.length() - 1);
  }

  private static Json.Streamed object(Iteration step) {
    return out -> {
      out.writeStartObject();
      out.writeNumberField("outer", step.outer());
      out.writeNumberField("inner", step.inner());
      out.writeNumberField("power_w", step.powerWatts());
      out.writeNumberField("objective_w", step.objectiveWatts());
      out.writeNumberField("violation", step.violation());
      out.writeEndObject();
    };
  }
}
