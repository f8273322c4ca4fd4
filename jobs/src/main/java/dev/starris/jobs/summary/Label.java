package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Measure;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.metric.Reported;
import dev.starris.jobs.metric.Unit;
import dev.starris.jobs.study.Point;
import dev.starris.model.Aim;
import dev.starris.model.Demand;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a reader is told that a measure is. That depends on the point, whose sum rate may have
 * weights and whose objective may be a formula, so every table, figure and page takes the words
 * from here.
 *
 * @param title in lower case and without the unit, or the text of a formula
 */
public record Label(Measure measure, String title) {
  /** What fits along the side of a plot. */
  private static final int MAX_FORMULA_LENGTH = 36;

  /** Of what the point optimises. */
  public static Label of(Point point) {
    return of(point.metric(), point);
  }

  public static Label of(Measure measure, Point point) {
    if (measure instanceof Metric metric && metric.isFormula()) {
      return new Label(measure, Aim.spelling(point.demand().aim().formula()));
    }
    boolean weighted = measure.equals(Metric.SUM_RATE) && isWeighted(point);
    return new Label(measure, (weighted ? "weighted " : "") + measure.plainTitle());
  }

  /** For an axis that these points share. A sum rate is weighted if it is at any of them. */
  public static Label of(Measure measure, List<Point> points) {
    return of(measure, points.stream().filter(Label::isWeighted).findAny().orElse(points.get(0)));
  }

  /** Whether any user's rate has another weight than 1 in the point's sum rate. */
  public static boolean isWeighted(Point point) {
    Demand demand = point.demand();
    return IntStream.range(0, demand.users()).anyMatch(user -> demand.weight(user) != 1);
  }

  /** The same for all points whose values can share an axis. It is fit for a file's name. */
  public String id() {
    return measure.name() + (isFormula() ? "-%08x".formatted(title.hashCode()) : "");
  }

  /** For the side of a plot of its means. */
  public String axisTitle() {
    if (measure.equals(Reported.TIME)) {
      return Unit.titled("Median " + title, measure.unit().symbol());
    }
    return measure instanceof Metric || measure instanceof Reported
        ? Unit.titled((isFormula() ? "Mean of " : "Mean ") + shortTitle(), measure.unit().symbol())
        : "Share with all " + title;
  }

  /** For the start of a line. A formula keeps its case. */
  public String heading() {
    String text = shortTitle();
    return text.equals(title) && isFormula()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** A note that spells a formula out, where it is too long for a title. */
  public Optional<String> footnote() {
    return shortTitle().equals(title)
        ? Optional.empty()
        : Optional.of("The formula: " + measure.name() + " " + title);
  }

  /** For the head of a column. */
  public String columnTitle() {
    return title.replace(' ', '_');
  }

  private String shortTitle() {
    return isFormula() && title.length() > MAX_FORMULA_LENGTH ? "the formula" : title;
  }

  private boolean isFormula() {
    return measure instanceof Metric metric && metric.isFormula();
  }
}
