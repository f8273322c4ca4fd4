package dev.starris.jobs.cli;

import dev.starris.jobs.summary.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A terminal table with a line for each of the first points, built column by column. */
final class PointListing<T> {
  static final String ABSENT = "-";

  private static final int MAX_LINES = 200;

  private final List<T> items;
  private final List<String> titles = new ArrayList<>();
  private final List<Function<T, String>> columns = new ArrayList<>();

  /** Starts with the scheme, the traffic, and each other column in which the points differ. */
  PointListing(List<T> items, List<String> names, Function<T, List<@Nullable Object>> point) {
    this.items = items;
    for (int column = 0; column < names.size(); column++) {
      int index = column;
      String name = names.get(index);
      Function<T, String> cell = item -> Summary.text(point.apply(item).get(index));
      if (name.equals("scheme")
          || name.equals("traffic")
          || items.stream().map(cell).distinct().count() > 1) {
        add(name, cell.andThen(text -> text.isEmpty() ? ABSENT : text));
      }
    }
  }

  void add(String title, Function<T, String> cell) {
    titles.add(title);
    columns.add(cell);
  }

  void addUnlessAbsent(String title, Function<T, String> cell) {
    if (!items.stream().map(cell).allMatch(ABSENT::equals)) {
      add(title, cell);
    }
  }

  String render() {
    List<List<String>> lines = new ArrayList<>(List.of(titles));
    items.stream()
        .limit(MAX_LINES)
        .forEach(item -> lines.add(columns.stream().map(cell -> cell.apply(item)).toList()));
    TextTable table = new TextTable(lines);
    String text = lines.stream().map(table::line).collect(Collectors.joining("\n", "", "\n"));
    int unlisted = items.size() - MAX_LINES;
    return unlisted > 0 ? text + "... and " + unlisted + " more points\n" : text;
  }
}
