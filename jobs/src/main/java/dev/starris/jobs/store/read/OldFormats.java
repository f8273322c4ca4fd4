package dev.starris.jobs.store.read;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.study.value.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lifts what earlier formats stored to its present meaning as it is read, so that no reader knows
 * of them. A run also rewrites their files, for readers other than starris.
 */
public final class OldFormats {
  private static final String FAILED = Words.name(RowStatus.FAILED);

  /** A class's full name and perhaps a text. The solver's own reasons are plain sentences. */
  private static final Pattern EXCEPTION =
      Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*(?:: .*)?", Pattern.DOTALL);

  private OldFormats() {}

  /** Takes those keys out of a manifest that have columns by now, and so may be swept. */
  public static void liftMeaning(Map<String, String> meaning) {
    meaning.keySet().removeIf(key -> key.startsWith("base-station.position."));
    meaning.remove("per-user.weight");
  }

  /** These columns, and after them those that it takes to lift them. */
  static List<String> columnsFor(List<String> wanted) {
    List<String> columns = new ArrayList<>(wanted);
    if (wanted.contains("status") && !wanted.contains("message")) {
      columns.add("message");
    }
    return columns;
  }

  /** Format 1 knew only the least power, and stored an exception as a failure with its text. */
  static Consumer<@Nullable Object[]> rowLifter(List<String> columns) {
    int objective = columns.indexOf("objective");
    int status = columns.indexOf("status");
    int message = columns.indexOf("message");
    return row -> {
      if (objective >= 0 && row[objective] == null) {
        row[objective] = Metric.POWER.name();
      }
      if (status >= 0
          && FAILED.equals(row[status])
          && row[message] instanceof String text
          && EXCEPTION.matcher(text).matches()) {
        row[status] = Words.name(RowStatus.ERROR);
      }
    };
  }
}
