package dev.starris.jobs.report;

import dev.starris.jobs.figure.Markup;
import dev.starris.jobs.study.FigureSettings;
import dev.starris.jobs.study.FigureSettings.Line;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Label;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The points of a figure that a study names, laid out as one plot. Each setting in which they
 * differ, but for the one along x, makes curves of its own.
 */
final class FigurePoints {
  private final FigureSettings figure;
  private final Consumer<String> warn;
  private final Collection<Point> all;
  private final List<Point> points;

  /** The figure's faults go to the consumer. It is still drawn if they leave anything to draw. */
  FigurePoints(FigureSettings figure, Collection<Point> all, Consumer<String> warn) {
    this.figure = figure;
    this.all = all;
    this.warn = fault -> warn.accept("report.figures." + figure.name() + ": " + fault);
    List<Point> allowed = all.stream().filter(figure.where()::allows).toList();
    for (Line line : figure.curves()) {
      if (!allowed.isEmpty() && allowed.stream().noneMatch(line.points()::names)) {
        this.warn.accept(
            "no point is '%s', so that curve is left out. A curve is a scheme, a designer's name or COLUMN=VALUE"
                .formatted(line.points().text()));
      }
    }
    if (allowed.isEmpty()) {
      this.warn.accept(
          "no point has '%s', so the figure is left out".formatted(figure.where().text()));
    }
    List<Point> chosen =
        allowed.stream()
            .filter(
                point ->
                    figure.curves().isEmpty()
                        || figure.curves().stream().anyMatch(line -> line.points().names(point)))
            .toList();
    points = shareAnAxis(chosen) ? chosen : List.of();
  }

  /** For a figure that runs along a column. Empty if it has nothing to show. */
  Optional<Panel> panel(List<String> compare) {
    ColumnRoles usual = new ColumnRoles(points, compare);
    List<String> swept = Axis.swept(points).stream().map(Axis::column).toList();
    Optional<String> along =
        figure
            .along()
            .or(
                () ->
                    Axis.swept(points).stream()
                        .filter(axis -> !usual.compares(axis.column()) && !axis.is("traffic"))
                        // Words, such as the methods, make better curves than places along x.
                        .min(
                            Comparator.comparing(
                                axis ->
                                    points.stream()
                                        .map(axis::valueAt)
                                        .noneMatch(Number.class::isInstance)))
                        .map(Axis::column));
    if (!points.isEmpty() && along.isPresent() && !swept.contains(along.get())) {
      warn.accept(
          "its points have only one value of %s, so the figure is left out. Choose along from %s"
              .formatted(along.get(), swept));
      return Optional.empty();
    }
    List<Axis> onX = new ArrayList<>(along.map(Axis::named).stream().toList());
    along.ifPresent(
        column -> onX.addAll(usual.followers(Axis.named(column), Axis.swept(points), points)));
    return Panels.of(scenarios(compare, onX.stream().map(Axis::column).toList())).stream()
        .filter(panel -> along.isEmpty() || panel.column().equals(along.get()))
        .max(Comparator.comparingInt(panel -> panel.stops().size()));
  }

  /** For a figure that runs along the objective's level. */
  Optional<Scenario> scenario(List<String> compare) {
    return scenarios(compare, List.of()).stream().findFirst();
  }

  private List<Scenario> scenarios(List<String> compare, List<String> onX) {
    List<String> ofCurves =
        Stream.of(
                List.of(Axis.SCHEME, Axis.DESIGNER),
                compare,
                Axis.swept(points).stream().map(Axis::column).toList())
            .flatMap(List::stream)
            .filter(column -> !onX.contains(column))
            .distinct()
            .toList();
    // Where all designs are ours, no curve needs to be called "starris".
    boolean ours =
        ofCurves.size() > 1 && points.stream().allMatch(point -> point.designer().isEmpty());
    ColumnRoles roles =
        new ColumnRoles(
            points, ofCurves.stream().filter(it -> !ours || !it.equals(Axis.DESIGNER)).toList());
    if (!ours) {
      // A designer must look the same in all figures of a paper, whichever curves they have.
      List<String> authors = ParameterCurves.all(all, List.of(Axis.SCHEME, Axis.DESIGNER));
      roles.curves().lookLike(new ColumnRoles(all, authors).curves());
    }
    for (Line line : figure.curves()) {
      line.name()
          .filter(name -> !line.bound())
          .ifPresent(
              name -> roles.curves().rename(line.points()::names, Markup.withMathematics(name)));
    }
    return Scenarios.of(points, roles);
  }

  private boolean shareAnAxis(List<Point> chosen) {
    List<Label> objectives = chosen.stream().map(Label::of).toList();
    if (objectives.stream().map(Label::id).distinct().count() > 1) {
      warn.accept(
          "its points have several objectives, so the figure is left out. Choose one with where, as in \"objective=sum-rate\" or \"maximize=FORMULA\"");
      return false;
    }
    String symbol = figure.threshold().map(FigureSettings.Threshold::symbol).orElse("");
    if (!symbol.isEmpty()
        && objectives.stream().anyMatch(it -> !it.measure().unit().symbol().equals(symbol))) {
      warn.accept(
          "a threshold in %s does not suit %s, so the figure is left out"
              .formatted(symbol, objectives.get(0).title()));
      return false;
    }
    return true;
  }
}
