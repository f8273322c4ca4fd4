package dev.starris.jobs.report;

import dev.starris.jobs.overlay.OverlayFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Says why reference points are missing from the plots, where the user may not have meant that. */
final class OverlayWarnings {
  private static final int MAX_LISTED = 8;

  private OverlayWarnings() {}

  static List<String> of(OverlayFile file, List<Panel> panels) {
    List<String> all = new ArrayList<>(file.warnings());
    all.addAll(unknownDesigners(file, panels));
    emptyAlongAxes(file, panels).ifPresent(all::add);
    List<String> warnings = new ArrayList<>(all.subList(0, Math.min(all.size(), MAX_LISTED)));
    if (all.size() > MAX_LISTED) {
      warnings.add("report.overlay.file has " + (all.size() - MAX_LISTED) + " more such faults");
    }
    Overlay overlay = new Overlay(file.points());
    if (!file.equals(OverlayFile.NONE)
        && panels.stream().allMatch(panel -> overlay.on(panel).isEmpty())) {
      List<String> axes = panels.stream().map(Panel::column).distinct().toList();
      warnings.add(
          "no line of report.overlay.file fits a plot of this study. A line needs a value of %s within the study's range, and must agree with the study and with report.overlay.where in its other columns."
              .formatted(String.join(" or ", axes)));
    }
    return warnings;
  }

  /** An empty cell agrees with anything, but gives its point no place along that axis. */
  private static Optional<String> emptyAlongAxes(OverlayFile file, List<Panel> panels) {
    List<String> axes = panels.stream().map(Panel::column).distinct().toList();
    long empty =
        file.points().stream()
            .filter(point -> axes.stream().noneMatch(point.setting()::containsKey))
            .count();
    return empty == 0
            || axes.contains(Axis.SCHEME)
            || axes.stream().noneMatch(file.columns()::contains)
        ? Optional.empty()
        : Optional.of(
            "report.overlay.file: lines without a value of %s are left out: %s of them"
                .formatted(String.join(" or ", axes), empty));
  }

  private static List<String> unknownDesigners(OverlayFile file, List<Panel> panels) {
    Axis designer = Axis.named(Axis.DESIGNER);
    Set<Object> ours =
        panels.stream()
            .flatMap(panel -> panel.stops().stream())
            .map(stop -> String.valueOf(designer.valueAt(stop.point())))
            .collect(Collectors.toSet());
    return file.points().stream()
        .filter(point -> ours.stream().noneMatch(name -> point.agreesWith(Axis.DESIGNER, name)))
        .map(point -> point.setting().getOrDefault(Axis.DESIGNER, ""))
        .distinct()
        .map(
            name ->
                "report.overlay.file: this study has no designer '%s', so its lines are left out. To draw them, put that name under scheme"
                    .formatted(name))
        .toList();
  }
}
