package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.Point;
import dev.starris.model.Demand;
import java.util.stream.IntStream;

/**
 * What a reader is told that a measure is. That depends on the point, whose sum rate may have
 * weights, so every table, figure and page takes the words from here.
 *
 * @param title in lower case and without the unit
 */
public record Label(Measure measure, String title) {
  /** Of what the point optimises. */
  public static Label of(Point point) {
    return of(point.metric(), point);
  }

  public static Label of(Measure measure, Point point) {
    boolean weighted = measure.equals(Metric.SUM_RATE) && isWeighted(point);
    return new Label(measure, (weighted ? "weighted " : "") + measure.plainTitle());
  }

  /** Whether any user's rate has another weight than 1 in the point's sum rate. */
  public static boolean isWeighted(Point point) {
    Demand demand = point.demand();
    return IntStream.range(0, demand.users()).anyMatch(user -> demand.weight(user) != 1);
  }

  /** For the side of a plot of its means. */
  public String axisTitle() {
    return measure instanceof Metric
        ? "Mean %s (%s)".formatted(title, measure.unit().symbol())
        : "Share with all " + title;
  }

  /** For the head of a column. */
  public String columnTitle() {
    return title.replace(' ', '_');
  }
}
