package dev.starris.jobs.report;

import dev.starris.Status;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.summary.Measure;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A summary's figures by point, and what a plot of them must admit. */
final class Findings {
  private static final int MOST_NAMED = 4;

  private final Map<String, PointSummary> byPoint = new HashMap<>();

  Findings(Summary summary) {
    summary.lines().forEach(line -> byPoint.put(line.point().id(), line.rows()));
  }

  PointSummary of(Point point) {
    return Objects.requireNonNull(byPoint.get(point.id()));
  }

  /** NaN if there is none. */
  double figure(Point point, Measure measure) {
    return of(point).figures().getOrDefault(measure, Double.NaN);
  }

  long withoutDesign(Point point) {
    return of(point).count(Status.INFEASIBLE) + of(point).count(Status.FAILED);
  }

  /** Explains hollow markers, and names the points that have no mean to plot. */
  List<String> notes(Panel panel) {
    Map<String, List<String>> schemesByPlace = new LinkedHashMap<>();
    boolean hollow = false;
    for (Panel.Stop stop : panel.stops()) {
      long missing = withoutDesign(stop.point());
      if (missing == of(stop.point()).realizations()) {
        schemesByPlace
            .computeIfAbsent(stop.text(), first -> new ArrayList<>())
            .add(Look.of(Scenario.scheme(stop.point())).name());
      } else {
        hollow |= missing > 0;
      }
    }
    List<String> empty = new ArrayList<>();
    schemesByPlace.forEach(
        (place, schemes) ->
            empty.add(String.join(", ", schemes) + (place.isEmpty() ? "" : " at " + place)));
    List<String> notes = new ArrayList<>();
    if (hollow) {
      notes.add("Hollow markers: some realizations have no design, and the mean leaves them out.");
    }
    if (!empty.isEmpty()) {
      int unnamed = Math.max(0, empty.size() - MOST_NAMED);
      notes.add(
          "No design on any realization: "
              + String.join("; ", empty.subList(0, empty.size() - unnamed))
              + (unnamed == 0 ? "." : "; and " + unnamed + " more."));
    }
    return notes;
  }
}
