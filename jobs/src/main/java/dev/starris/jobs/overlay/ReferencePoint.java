package dev.starris.jobs.overlay;

import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.SchemeChoice;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A result from elsewhere, and the setting in which it holds.
 *
 * @param series what the legend calls it
 * @param scheme null if it belongs to none of ours
 * @param setting the values that it gives for the columns of a point, other than the scheme
 * @param level in the metric's unit, such as dBm
 */
public record ReferencePoint(
    String series,
    @Nullable SchemeChoice scheme,
    Map<String, String> setting,
    Metric metric,
    double level) {
  /** A column that it leaves open, or that has no value here, agrees. */
  public boolean agreesWith(String column, @Nullable Object value) {
    String given = setting.get(column);
    return given == null || value == null || Cell.same(given, value.toString());
  }

  /** NaN if it gives no number in this column. */
  public double number(String column) {
    return Cell.number(setting.getOrDefault(column, ""));
  }
}
