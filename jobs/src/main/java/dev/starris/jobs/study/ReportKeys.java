package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Words.text;

import java.util.List;
import java.util.Optional;

/** What the report shows beside the study's own results. */
final class ReportKeys {
  static final Key<String> OVERLAY_FILE = Key.free("report.overlay.file", text("a path"), "");
  private static final Key<String> OVERLAY_NAME =
      Key.free("report.overlay.name", text("a name"), "Reference").when(ReportKeys::overlaid);
  private static final Key<String> OVERLAY_WHERE =
      Key.free("report.overlay.where", text("COLUMN=VALUE, ..."), "").when(ReportKeys::overlaid);
  private static final Key<String> OVERLAY_SERIES =
      Key.free("report.overlay.series", text("a column"), "").when(ReportKeys::overlaid);

  static final List<Key<?>> ALL =
      List.of(OVERLAY_FILE, OVERLAY_NAME, OVERLAY_WHERE, OVERLAY_SERIES);

  private ReportKeys() {}

  static Optional<OverlaySettings> overlay(Values values) {
    return overlaid(values)
        ? Optional.of(
            new OverlaySettings(
                values.get(OVERLAY_FILE),
                values.get(OVERLAY_NAME),
                values.get(OVERLAY_WHERE),
                values.get(OVERLAY_SERIES)))
        : Optional.empty();
  }

  private static boolean overlaid(Values values) {
    return !values.isDefault(OVERLAY_FILE);
  }
}
