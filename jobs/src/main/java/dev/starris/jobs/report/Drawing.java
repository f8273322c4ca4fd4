package dev.starris.jobs.report;

import dev.starris.jobs.figure.Figure;
import dev.starris.jobs.figure.Markup;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.summary.Csv;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a plot shows, before its curves are put in order and its y axis is fitted to them.
 *
 * @param bounds the proven bound of each curve, where the plot can show one
 * @param references thin lines, and points from elsewhere
 */
record Drawing(
    Caption caption,
    Scale x,
    Quantity y,
    Map<Curve, Series> curves,
    Map<Curve, Series> bounds,
    List<Series> references,
    List<String> notes) {

  /** What runs up the y axis, and whether that is logarithmic unless a study says otherwise. */
  record Quantity(String title, boolean logarithmic, boolean share) {}

  /** With all curves, as a study that names no figures gets it. */
  Figure figure(ReportSettings settings) {
    return figure(
        settings,
        List.copyOf(curves.values()),
        curves.keySet(),
        y.logarithmic,
        Double.NaN,
        Double.NaN);
  }

  /**
   * With these series, and a y axis that covers them between two values of x, which may be NaN.
   *
   * @param bounded the curves whose bounds are drawn, if the settings ask for bounds
   */
  Figure figure(
      ReportSettings settings,
      List<Series> series,
      Set<Curve> bounded,
      boolean logarithmic,
      double fromX,
      double toX) {
    List<Series> thin = new ArrayList<>();
    bounds.forEach(
        (curve, bound) -> {
          if (settings.bounds() && bounded.contains(curve)) {
            thin.add(bound);
          }
        });
    thin.addAll(references);
    thin.removeIf(line -> line.samples().stream().allMatch(it -> Double.isNaN(it.y())));
    List<Series> drawn =
        series.stream().map(it -> settings.bands() ? it : it.withoutIntervals()).toList();
    // The low end of a rare event's interval lies decades below anything that was seen.
    DoubleStream levels =
        Stream.concat(drawn.stream(), thin.stream())
            .flatMap(curve -> curve.samples().stream())
            .filter(it -> !(it.x() < fromX || it.x() > toX))
            .flatMapToDouble(
                it -> DoubleStream.of(it.y(), logarithmic ? it.y() : it.low(), it.high()));
    Scale up =
        logarithmic
            ? Scale.decades(y.title, levels)
            : y.share ? Scale.between(y.title, 0, 1, false) : Scale.covering(y.title, levels);
    return new Figure(settings.title() ? caption.text() : "", x, up, drawn, thin, notes);
  }

  /** The numbers of these series, whatever the figure's limits cut off. */
  String csv(Collection<Series> series) {
    StringBuilder csv = new StringBuilder("curve,x,y,ci_low,ci_high\n");
    for (Series curve : series) {
      for (Sample sample : curve.samples()) {
        String place =
            x.kind() == Scale.Kind.WORDS
                ? Csv.text(Markup.plain(x.ticks().get((int) Math.round(sample.x())).text()))
                : Csv.figure(sample.x());
        List<String> cells =
            List.of(
                Csv.text(Markup.plain(curve.name())),
                place,
                Csv.figure(sample.y()),
                Csv.figure(sample.low()),
                Csv.figure(sample.high()));
        csv.append(String.join(",", cells)).append('\n');
      }
    }
    return csv.toString();
  }
}
