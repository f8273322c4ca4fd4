package dev.starris.jobs.report;

import dev.starris.jobs.figure.Figure;
import dev.starris.jobs.figure.Markup;
import dev.starris.jobs.figure.Scale;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.study.FigureSettings;
import dev.starris.jobs.study.FigureSettings.Line;
import dev.starris.jobs.study.FigureSettings.Side;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.ReportSettings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** Draws the figures that a study names, with its order of curves, its labels and its axes. */
record NamedFigures(
    Findings findings, Overlay overlay, ReportSettings settings, Consumer<String> warn) {

  /** A drawing, and the scenarios that hold its points. */
  private record Drawn(Drawing drawing, List<Scenario> scenarios) {}

  /** The texts by their file names. */
  Map<String, String> files(Collection<Point> points) {
    Map<String, String> files = new TreeMap<>();
    for (FigureSettings figure : settings.figures()) {
      FigurePoints chosen = new FigurePoints(figure, points, warn);
      Optional<Drawn> drawn =
          figure.runsAlongAColumn()
              ? chosen.panel(settings.compare()).map(panel -> draw(figure, panel))
              : chosen.scenario(settings.compare()).flatMap(scenario -> draw(figure, scenario));
      if (drawn.filter(it -> it.drawing().curves().isEmpty()).isPresent()) {
        warnOfNothing(figure, "that quantity");
      } else {
        drawn.ifPresent(it -> files.putAll(files(figure, it)));
      }
    }
    return files;
  }

  private Drawn draw(FigureSettings figure, Panel panel) {
    PanelDrawings panelDrawings = new PanelDrawings(findings, overlay);
    return new Drawn(
        figure
            .threshold()
            .map(threshold -> panelDrawings.outage(panel, threshold.level()))
            .orElseGet(() -> panelDrawings.mean(panel, figure.quantity().orElse(panel.metric()))),
        panel.stops().stream().map(Panel.Stop::scenario).toList());
  }

  private void warnOfNothing(FigureSettings figure, String what) {
    warn.accept(
        "report.figures.%s: none of its rows has %s, so the figure is left out"
            .formatted(figure.name(), what));
  }

  private Optional<Drawn> draw(FigureSettings figure, Scenario scenario) {
    Caption caption = Caption.of(scenario, Scenario.axes(List.of(scenario)), List.of(), List.of());
    DistributionDrawings distributions = new DistributionDrawings(findings);
    Optional<Drawing> drawing =
        switch (figure.plot()) {
          case CONVERGENCE -> new TraceDrawings(findings).convergence(scenario, caption);
          case OUTAGE -> Optional.of(distributions.outage(scenario, caption));
          case MEAN, DISTRIBUTION -> Optional.of(distributions.distribution(scenario, caption));
        };
    if (drawing.isEmpty()) {
      warnOfNothing(figure, "a trace");
    }
    return drawing.map(it -> new Drawn(it, List.of(scenario)));
  }

  private Map<String, String> files(FigureSettings figure, Drawn drawn) {
    Drawing drawing = drawn.drawing();
    List<Series> series =
        new ArrayList<>(figure.curves().isEmpty() ? drawing.curves().values() : List.of());
    Set<Curve> shown =
        new HashSet<>(figure.curves().isEmpty() ? drawing.curves().keySet() : Set.of());
    for (Line line : figure.curves()) {
      List<Curve> named =
          drawing.curves().keySet().stream()
              .filter(
                  curve ->
                      drawn.scenarios().stream()
                          .map(it -> it.curves().get(curve))
                          .anyMatch(point -> point != null && line.points().names(point)))
              .toList();
      for (Curve curve : named) {
        if (line.bound()) {
          bound(figure, line, drawing, curve, named.size() == 1).ifPresent(series::add);
        } else if (shown.add(curve)) {
          series.add(Objects.requireNonNull(drawing.curves().get(curve)));
        }
      }
    }
    boolean logarithmic = figure.y().log().orElse(drawing.y().logarithmic());
    Figure usual =
        drawing.figure(settings, series, shown, logarithmic, figure.x().from(), figure.x().to());
    Figure finished =
        new Figure(
            figure.title().map(Markup::withMathematics).orElse(usual.title()),
            adjusted(figure, "x", usual.x(), figure.x(), series),
            adjusted(figure, "y", usual.y(), figure.y(), series),
            usual.series(),
            usual.references(),
            figure.notes() ? usual.notes() : List.of());
    Map<String, String> files = new HashMap<>(finished.files(figure.name()));
    files.put(figure.name() + ".csv", drawing.csv(series));
    return files;
  }

  private Optional<Series> bound(
      FigureSettings figure, Line line, Drawing drawing, Curve curve, boolean alone) {
    Series bound = Objects.requireNonNull(drawing.bounds().get(curve));
    if (bound.samples().stream().allMatch(sample -> Double.isNaN(sample.y()))) {
      warn.accept(
          "report.figures.%s: '%s' has no proven bound for the means that are drawn, so that curve is left out"
              .formatted(figure.name(), line.points().text()));
      return Optional.empty();
    }
    String name = line.name().map(Markup::withMathematics).orElse(bound.name());
    return Optional.of(
        bound.named(alone && line.name().isPresent() ? name : name + ", " + curve.name()));
  }

  private Scale adjusted(
      FigureSettings figure, String axis, Scale usual, Side side, List<Series> series) {
    String title = side.label().map(Markup::withMathematics).orElse(usual.title());
    boolean wasLogarithmic = usual.kind() == Scale.Kind.LOGARITHMIC;
    boolean logarithmic = side.log().orElse(wasLogarithmic);
    if (Double.isNaN(side.from())
        && Double.isNaN(side.to())
        && logarithmic == wasLogarithmic
        && !hides(series, axis, logarithmic)) {
      return usual.titled(title);
    }
    DoubleSummaryStatistics data =
        places(series, axis).filter(it -> !logarithmic || it > 0).summaryStatistics();
    boolean keepsEnds = logarithmic == wasLogarithmic;
    double from =
        Double.isNaN(side.from()) ? (keepsEnds ? usual.min() : data.getMin()) : side.from();
    double to = Double.isNaN(side.to()) ? (keepsEnds ? usual.max() : data.getMax()) : side.to();
    String fault = "report.figures.%s.%s: ".formatted(figure.name(), axis);
    if (usual.kind() == Scale.Kind.WORDS || !(from < to) || (logarithmic && from <= 0)) {
      warn.accept(fault + "its limits or log do not suit the values on this axis, and are ignored");
      return usual.titled(title);
    }
    if (hides(series, axis, logarithmic)) {
      warn.accept(fault + "a logarithmic axis leaves out the values below 0");
    }
    boolean unlimited = Double.isNaN(side.from()) && Double.isNaN(side.to());
    return unlimited && logarithmic && axis.equals("x")
        ? Scale.spanningFactors(
            title, places(series, axis).filter(it -> it > 0).sorted().distinct().boxed().toList())
        : Scale.between(title, from, to, logarithmic);
  }

  private static boolean hides(List<Series> series, String axis, boolean logarithmic) {
    return logarithmic && places(series, axis).anyMatch(value -> value < 0);
  }

  private static DoubleStream places(List<Series> series, String axis) {
    return series.stream()
        .flatMap(curve -> curve.samples().stream())
        .mapToDouble(sample -> axis.equals("x") ? sample.x() : sample.y())
        .filter(Double::isFinite);
  }
}
