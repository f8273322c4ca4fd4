package dev.starris.jobs.cli;

import dev.starris.jobs.study.Parameters;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.Spelling;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.summary.PointTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A terminal table with a line for each of the first points, built column by column. Where it is
 * too wide, columns that tell the points apart become headings, and the lesser figures go.
 */
final class PointListing<T> {
  static final String ABSENT = "-";

  private static final int MAX_LINES = 200;
  private static final Set<String> ALWAYS = Set.of("scheme", "traffic", "designer");
  private static final Set<String> AUTHORS = Set.of("scheme", "designer");

  private record Column<T>(String title, Function<T, String> cell) {}

  private final List<T> items;
  private final int unlisted;
  private final int width;
  private final List<Column<T>> headings = new ArrayList<>();
  private final List<Column<T>> keys = new ArrayList<>();
  private final List<Column<T>> figures = new ArrayList<>();

  /** Starts with the scheme, the traffic, and each other column in which the points differ. */
  PointListing(List<T> all, Function<T, Point> pointOf, int width) {
    this.items = all.stream().limit(MAX_LINES).toList();
    this.unlisted = all.size() - items.size();
    this.width = width;
    List<Point> points = all.stream().map(pointOf).toList();
    for (PointColumn column : new PointTable(points).columns()) {
      if (isChosen(column, points)) {
        Spelling spelling = Spelling.of(column, points);
        Function<Point, String> text = point -> text(point, column, spelling);
        if (ALWAYS.contains(column.name()) || varies(column, points, text)) {
          String title = spelling.asRate() ? "target bit/s/Hz" : column.name();
          keys.add(new Column<>(title, pointOf.andThen(text)));
        }
      }
    }
  }

  /** A parameter with one value tells nothing that its designer's name does not. */
  private static boolean varies(
      PointColumn column, List<Point> points, Function<Point, String> text) {
    boolean parameter = column.name().startsWith(Parameters.PREFIX);
    return points.stream()
            .filter(point -> !parameter || point.cell(column) != null)
            .map(text)
            .distinct()
            .count()
        > 1;
  }

  /** Not so if it follows from other columns, as the users' sides do from their positions. */
  private static boolean isChosen(PointColumn column, List<Point> points) {

    return points.stream().anyMatch(point -> point.choice(column) != null);
  }

  /** A point's value for a reader, with the word for which an empty cell stands. */
  static String text(Point point, PointColumn column, Spelling spelling) {
    Object cell = point.cell(column);
    if (cell != null) {
      return cell instanceof Double number && Double.isFinite(number)
          ? Numbers.plain(spelling.shown(number))
          : cell.toString();
    }
    Object word = point.choice(column);
    if (column.name().equals("designer")) {
      return "starris";
    }
    return word == null ? ABSENT : word.toString();
  }

  void add(String title, Function<T, String> cell) {
    figures.add(new Column<>(title, cell));
  }

  void addUnlessAbsent(String title, Function<T, String> cell) {
    if (!items.stream().map(cell).allMatch(ABSENT::equals)) {
      add(title, cell);
    }
  }

  /**
   * The table, once. Each list names figures in the order in which they may go.
   *
   * @param spare those that go before the table is cut into groups
   * @param lastResort those that go only if that is not enough
   */
  String render(List<String> spare, List<String> lastResort) {
    if (!fits()) {
      Stream.concat(keys.stream(), figures.stream().filter(it -> it.title().equals("rows")))
          .filter(column -> !isAuthor(column) && values(column) == 1)
          .toList()
          .forEach(this::makeHeading);
    }
    drop(spare);
    // Those with the fewest values make the fewest groups.
    List<Column<T>> movable = keys.stream().sorted(Comparator.comparingLong(this::values)).toList();
    makeHeadings(movable.stream().filter(column -> !isAuthor(column)).toList());
    drop(lastResort);
    makeHeadings(movable.stream().filter(this::isAuthor).toList());
    return groups() + (unlisted > 0 ? "... and " + unlisted + " more points\n" : "");
  }

  private void drop(List<String> titles) {
    for (String title : titles) {
      if (!fits()) {
        figures.removeIf(column -> column.title().equals(title));
      }
    }
  }

  private void makeHeadings(List<Column<T>> columns) {
    for (Column<T> column : columns) {
      if (!fits()) {
        makeHeading(column);
      }
    }
  }

  private void makeHeading(Column<T> column) {
    keys.remove(column);
    figures.remove(column);
    headings.add(column);
  }

  private String groups() {
    Map<String, List<T>> groups =
        items.stream()
            .collect(Collectors.groupingBy(this::heading, LinkedHashMap::new, Collectors.toList()));
    TextTable table = table();
    List<String> texts = new ArrayList<>();
    groups.forEach(
        (heading, members) ->
            texts.add(
                (heading.isEmpty() ? "" : Screen.wrapped(heading, width))
                    + Stream.concat(Stream.of(titles()), members.stream().map(this::cells))
                        .map(table::line)
                        .collect(Collectors.joining("\n", "", "\n"))));
    return String.join("\n", texts);
  }

  private String heading(T item) {
    return headings.stream()
        .filter(column -> !column.cell().apply(item).equals(ABSENT))
        .map(column -> column.title() + "=" + column.cell().apply(item))
        .collect(Collectors.joining(", "));
  }

  private boolean fits() {
    return table().line(titles()).length() <= width;
  }

  private TextTable table() {
    return new TextTable(
        Stream.concat(Stream.of(titles()), items.stream().map(this::cells)).toList());
  }

  private List<String> titles() {
    return Stream.concat(keys.stream(), figures.stream()).map(Column::title).toList();
  }

  private List<String> cells(T item) {
    return Stream.concat(keys.stream(), figures.stream()).map(it -> it.cell().apply(item)).toList();
  }

  private long values(Column<T> column) {
    return items.stream().map(column.cell()).distinct().count();
  }

  /** These say whose design a line has, and stay in the table for as long as they can. */
  private boolean isAuthor(Column<T> column) {
    return AUTHORS.contains(column.title()) || column.title().startsWith(Parameters.PREFIX);
  }
}
