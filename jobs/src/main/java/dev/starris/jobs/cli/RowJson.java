package dev.starris.jobs.cli;

import dev.starris.Iteration;
import dev.starris.jobs.json.Json;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.ResultRow;
import java.util.List;

/** Rows for programs: a JSON object on each line, with every column and the design. */
public final class RowJson implements RowFormat {
  private final List<Column> columns = Columns.all(true);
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
          for (Column column : columns) {
            Json.field(out, column.name(), column.valueIn(row));
          }
          if (traced) {
            Json.field(out, "trace", trace.stream().map(RowJson::object).toList());
          }
          out.writeEndObject();
        };
    return Json.of(object) + "\n";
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
