package dev.starris.jobs.cli;

import com.typesafe.config.ConfigUtil;
import dev.starris.Iteration;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.ResultRow;
import dev.starris.jobs.study.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Rows for programs: a JSON object on each line, with every column and the design. */
final class RowJson implements RowFormat {
  private final boolean traced;

  /** Written once for each point: they are most of a row's fields. */
  private final Map<Point, String> pointFields = new ConcurrentHashMap<>();

  RowJson(boolean traced) {
    this.traced = traced;
  }

  @Override
  public String header() {
    return "";
  }

  @Override
  public String lines(ResultRow row, List<Iteration> trace) {
    StringBuilder json =
        new StringBuilder(2048).append("{\"realization\":").append(row.realization());
    json.append(pointFields.computeIfAbsent(row.point(), point -> pointFields(row)));
    fields(json, Columns.OUTCOME, row);
    fields(json, Columns.DESIGN, row);
    if (traced) {
      field(json, "trace", trace.toArray());
    }
    return json.append("}\n").toString();
  }

  private static String pointFields(ResultRow row) {
    StringBuilder json = new StringBuilder();
    fields(json, Columns.POINT, row);
    fields(json, List.of(Columns.POINT_ID), row);
    return json.toString();
  }

  private static void fields(StringBuilder json, List<Column> columns, ResultRow row) {
    columns.forEach(column -> field(json, column.name(), column.valueIn(row)));
  }

  private static void field(StringBuilder json, String name, @Nullable Object value) {
    value(json.append(",\"").append(name).append("\":"), value);
  }

  private static void value(StringBuilder json, @Nullable Object value) {
    if (value instanceof String text) {
      json.append(ConfigUtil.quoteString(text));
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      // JSON has no infinity, which a Rician factor in dB can be.
      json.append('"').append(number).append('"');
    } else if (value instanceof double[] numbers) {
      array(json, Arrays.stream(numbers).boxed().toArray());
    } else if (value instanceof Object[] items) {
      array(json, items);
    } else if (value instanceof Iteration step) {
      json.append("{\"outer\":").append(step.outer());
      field(json, "inner", step.inner());
      field(json, "power_w", step.powerWatts());
      field(json, "objective_w", step.objectiveWatts());
      field(json, "violation", step.violation());
      json.append('}');
    } else {
      json.append(value);
    }
  }

  private static void array(StringBuilder json, Object[] items) {
    json.append('[');
    for (int i = 0; i < items.length; i++) {
      value(i == 0 ? json : json.append(','), items[i]);
    }
    json.append(']');
  }
}
