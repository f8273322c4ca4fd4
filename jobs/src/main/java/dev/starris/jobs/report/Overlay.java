package dev.starris.jobs.report;

import dev.starris.jobs.figure.Marker;
import dev.starris.jobs.figure.Series;
import dev.starris.jobs.figure.Series.Mark;
import dev.starris.jobs.figure.Series.Sample;
import dev.starris.jobs.overlay.ReferencePoint;
import dev.starris.jobs.study.Point;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Finds the reference points that belong in a plot of means, and gives them their style. */
final class Overlay {
  private static final List<Marker> MARKERS = List.of(Marker.CROSS, Marker.PLUS, Marker.ASTERISK);

  /** For points of none of our schemes, and so in none of their colours. */
  private static final List<String> COLOURS = List.of("000000", "E69F00", "56B4E9", "7B3294");

  /** The points of one series that belong to one curve, if to any. They are hidden with it. */
  record Group(@Nullable Curve curve, Series series) {}

  private record Identity(String name, @Nullable Curve curve) {}

  private final List<ReferencePoint> points;
  private final List<String> names;

  Overlay(List<ReferencePoint> points) {
    this.points = points;
    this.names = points.stream().map(ReferencePoint::series).distinct().toList();
  }

  List<Group> on(Panel panel) {
    Map<Identity, List<Sample>> samples = new LinkedHashMap<>();
    for (ReferencePoint point : points) {
      place(point, panel)
          .ifPresent(
              x ->
                  samples
                      .computeIfAbsent(
                          new Identity(point.series(), curveOf(point, panel)),
                          first -> new ArrayList<>())
                      .add(Sample.exact(x, point.level(), Mark.FILLED)));
    }
    return samples.entrySet().stream().map(same -> group(same.getKey(), same.getValue())).toList();
  }

  private Group group(Identity identity, List<Sample> samples) {
    int index = names.indexOf(identity.name());
    Curve curve = identity.curve();
    String colour = curve == null ? COLOURS.get(index % COLOURS.size()) : curve.colour();
    Marker marker = MARKERS.get(index % MARKERS.size());
    return new Group(curve, new Series(identity.name(), colour, marker, false, samples));
  }

  /** The first that a point of one of our schemes agrees with. */
  private static @Nullable Curve curveOf(ReferencePoint point, Panel panel) {
    String free = panel.joined() ? panel.column() : "";
    return panel.onCurves().stream()
        .filter(stop -> point.scheme() != null && agrees(point, stop.point(), free))
        .map(Panel.Stop::curve)
        .findFirst()
        .orElse(null);
  }

  /** Along numbers a point may stand between our own, and along words it stands at one of them. */
  private static OptionalDouble place(ReferencePoint point, Panel panel) {
    List<Panel.Stop> stops = panel.onCurves();
    if (!panel.joined()) {
      boolean onAxis =
          point.setting().containsKey(panel.column())
              || (panel.column().equals("scheme") && point.scheme() != null);
      return stops.stream()
          .filter(stop -> onAxis && agrees(point, stop.point(), ""))
          .mapToDouble(Panel.Stop::x)
          .findFirst();
    }
    double x = panel.axis().place(point.number(panel.column()));
    DoubleSummaryStatistics range = stops.stream().mapToDouble(Panel.Stop::x).summaryStatistics();
    return x >= range.getMin()
            && x <= range.getMax()
            && stops.stream().anyMatch(stop -> agrees(point, stop.point(), panel.column()))
        ? OptionalDouble.of(x)
        : OptionalDouble.empty();
  }

  private static boolean agrees(ReferencePoint point, Point ours, String exceptColumn) {
    return point.metric().equals(ours.metric())
        && (point.scheme() == null || point.scheme().equals(ours.scheme()))
        && point.setting().keySet().stream()
            .map(Axis::named)
            .filter(axis -> !axis.column().equals(exceptColumn))
            .allMatch(axis -> point.agreesWith(axis.column(), axis.valueAt(ours)));
  }
}
