package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.text;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.study.text.Entry;
import dev.starris.jobs.study.text.HoconReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How the report shows the study's results, and what it shows beside them. */
final class ReportKeys {
  private static final Key<String> COMPARE =
      Key.freeList("report.compare", text("columns of a point"), "scheme", "designer", "access");
  private static final Key<Boolean> BOUNDS = Key.free("report.bounds", flag(), "false");
  private static final Key<Boolean> BANDS = Key.free("report.bands", flag(), "true");
  private static final Key<Boolean> TITLE = Key.free("report.title", flag(), "true");
  static final Key<String> OVERLAY_FILE = Key.free("report.overlay.file", text("a path"), "");
  private static final Key<String> OVERLAY_NAME =
      Key.free("report.overlay.name", text("a name"), "Reference").when(ReportKeys::overlaid);
  private static final Key<String> OVERLAY_WHERE =
      Key.free("report.overlay.where", text("COLUMN=VALUE, ..."), "").when(ReportKeys::overlaid);
  private static final Key<String> OVERLAY_SERIES =
      Key.free("report.overlay.series", text("a column"), "").when(ReportKeys::overlaid);

  static final List<Key<?>> ALL =
      List.of(
          COMPARE, BOUNDS, BANDS, TITLE, OVERLAY_FILE, OVERLAY_NAME, OVERLAY_WHERE, OVERLAY_SERIES);

  private ReportKeys() {}

  static ReportSettings settings(Draft draft) {
    Values values = draft.values();
    List<String> compare =
        values.all(COMPARE).stream()
            .flatMap(typed -> Stream.of(typed.split(",", -1)))
            .map(typed -> axis(typed.strip(), draft, COMPARE))
            .distinct()
            .toList();
    return new ReportSettings(
        compare,
        values.get(BOUNDS),
        values.get(BANDS),
        values.get(TITLE),
        overlay(values),
        FigureKeys.settings(draft));
  }

  static ReportSettings settings(String rendered, List<String> overrides) {
    List<Entry> entries = new ArrayList<>(HoconReader.ofText("the stored study", rendered));
    for (String override : overrides) {
      for (Entry entry : HoconReader.ofOverride(override)) {
        Key<?> key = KeyFinder.find(entry);
        if (!ALL.contains(key) && !FigureKeys.owns(key)) {
          throw new BadInputException(
              entry.where() + ": a report takes only report.* keys. Use run to change the study.");
        }
        entries.add(entry);
      }
    }
    return settings(new Draft(entries));
  }

  /** A column that a plot can run along, or that can make its curves. */
  static String axis(String given, Draft draft, Key<?> asking) {
    String column = column(given, draft, asking);
    if (List.of("objective", "maximize", "minimize").contains(column)) {
      throw draft.refusal(
          asking.name()
              + ": each objective has its own quantity, and so its own charts. Name another column.",
          List.of(asking));
    }
    return column;
  }

  /** A column may also be named by its key. */
  static String column(String given, Draft draft, Key<?> asking) {
    List<String> named =
        Stream.concat(
                draft.values().named().stream()
                    .filter(key -> key.role() == Role.AXIS)
                    .map(Key::column),
                draft.designers().parameterColumns().distinct())
            .toList();
    if (named.contains(given)) {
      return given;
    }
    String typed = given.toLowerCase(Locale.ROOT);
    List<String> columns =
        Stream.concat(PointColumn.in(List.of()).stream().map(PointColumn::name), named.stream())
            .toList();
    String column =
        Keys.ALL.stream()
            .filter(key -> key.role() == Role.AXIS && key.name().equals(typed))
            .map(Key::column)
            .findAny()
            .orElse(typed.replace('-', '_'));

    if (!columns.contains(column)) {
      throw draft.refusal(
          "%s: '%s' is no column of a point. Choose from %s."
              .formatted(asking.name(), typed, String.join(", ", columns)),
          List.of(asking));
    }
    return column;
  }

  private static Optional<OverlaySettings> overlay(Values values) {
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
