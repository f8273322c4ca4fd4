package dev.starris.jobs.cli;

import dev.starris.jobs.row.Submissions;
import dev.starris.jobs.schedule.CostSample;
import dev.starris.jobs.schedule.Targets;
import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** What a run would compute, and about what that would cost. */
final class DryRun {
  private static final Duration SAMPLING_TIME = Duration.ofSeconds(4);

  private DryRun() {}

  static String describe(Study study, Submissions submissions, Coverage stored) {
    List<Point> points = study.points();
    Targets targets = Targets.of(study);
    CostSample sample = new CostSample(study, submissions, SAMPLING_TIME);
    ToLongFunction<Point> missing =
        point -> Ranges.of(0, targets.at(point).most()).minus(stored.of(point.id())).count();

    PointListing<Point> table = new PointListing<>(points, point -> point, Screen.width());
    table.add("rows to do", point -> Long.toString(missing.applyAsLong(point)));
    table.add("ms a row", point -> rough(1000 * sample.secondsPerRow(point)));

    double seconds =
        points.stream()
            .mapToDouble(point -> (double) missing.applyAsLong(point) * sample.secondsPerRow(point))
            .sum();
    return table.render(List.of(), List.of())
        + String.format(
            Locale.ROOT,
            "Points: %,d. Rows to do: %s%,d of %,d. About %s core-hours, from a sample of %,d.%n",
            points.size(),
            targets.least() < targets.most() ? "at most " : "",
            points.stream().mapToLong(missing).sum(),
            points.stream().mapToLong(Point::realizations).sum(),
            rough(seconds / 3600),
            sample.rows());
  }

  private static String rough(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }
}
