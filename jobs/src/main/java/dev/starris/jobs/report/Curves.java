package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.SchemeChoice;
import dev.starris.jobs.study.Study;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each point its curve, and each curve its name and looks.
 *
 * <p>A curve's subject is its scheme or designer or, where those are not compared, its value in the
 * first compared column. The subject sets the colour, with a designer's parameters. The other
 * columns make variants of a subject, which differ in their lines.
 */
final class Curves {
  /** Designers take the looks after those of the five schemes, where no baseline has them. */
  private static final int PAPERS_SCHEMES = 5;

  private static final Point DEFAULT = Study.of().points().get(0);
  private static final Axis SCHEME = Axis.named(Axis.SCHEME);

  private final List<Axis> compared;
  private final List<Axis> ofSubject;
  private final List<Axis> ofVariant;
  private final List<Axis> ofColour;

  /** A point of each curve, in the order of the curves. */
  private final List<Point> examples;

  private final Map<List<@Nullable Object>, Curve> byValues = new HashMap<>();
  private final Map<List<@Nullable Object>, Integer> slots = new HashMap<>();

  Curves(List<Axis> compared, Collection<Point> points) {
    List<Axis> authors = compared.stream().filter(Curves::isAuthor).toList();
    List<Axis> telling =
        compared.stream().filter(axis -> !isAuthor(axis) && tells(axis, points)).toList();
    ofSubject =
        authors.isEmpty()
            ? (telling.isEmpty() ? compared : telling).stream().limit(1).toList()
            : authors;
    ofVariant = telling.stream().filter(axis -> !ofSubject.contains(axis)).toList();
    ofColour =
        Stream.concat(ofSubject.stream(), ofVariant.stream().filter(Axis::isParameter)).toList();
    // A column with one value must not split a curve where it has no effect, as under multicast.
    this.compared =
        compared.stream().filter(it -> ofSubject.contains(it) || ofVariant.contains(it)).toList();
    Map<List<@Nullable Object>, Point> distinct = new HashMap<>();
    for (Point point : points) {
      distinct.merge(values(this.compared, point), point, Curves::firstScheme);
    }
    examples = distinct.values().stream().sorted(order(ofSubject, ofVariant)).toList();
    int afterSchemes =
        ofSubject.stream().anyMatch(axis -> axis.is(Axis.SCHEME)) ? PAPERS_SCHEMES : 0;
    style(point -> afterSchemes);
  }

  Curve of(Point point) {
    return Objects.requireNonNull(byValues.get(values(compared, point)));
  }

  /** Gives designers the looks that they have among the others, whose points include these. */
  void lookLike(Curves others) {
    style(others::slot);
  }

  private int slot(Point point) {
    return Objects.requireNonNull(slots.get(values(ofColour, point)));
  }

  private void style(ToIntFunction<Point> preferredSlot) {
    byValues.clear();
    slots.clear();

    List<List<@Nullable Object>> variants = new ArrayList<>(distinct(ofVariant));
    variants.removeIf(variant -> variant.stream().allMatch(Objects::isNull));
    Looks looks =
        new Looks(examples.stream().filter(this::isScheme).map(Curves::schemeSlot).toList());
    examples.forEach(
        point ->
            slots.computeIfAbsent(
                values(ofColour, point),
                first ->
                    isScheme(point)
                        ? schemeSlot(point)
                        : looks.free(preferredSlot.applyAsInt(point))));
    Set<Integer> marked = new HashSet<>();
    for (Point point : examples) {
      int slot = slot(point);
      int marker = marked.add(slot) ? slot : looks.free(0);
      int dash = variants.size() > 1 ? variants.indexOf(values(ofVariant, point)) : slot;
      List<@Nullable Object> values = values(compared, point);
      byValues.put(
          values,
          new Curve(
              byValues.size(),
              values,
              subject(point) + variant(point, ofVariant),
              Looks.colour(slot),
              Looks.marker(marker),
              Looks.dash(Math.max(0, dash), marker)));
    }
  }

  /** Where several curves take the name, it is followed by what tells them apart. */
  void rename(Predicate<Point> chosen, String name) {
    List<Point> named = examples.stream().filter(chosen).toList();
    List<Axis> telling =
        compared.stream()
            .filter(axis -> named.stream().map(axis::valueAt).distinct().count() > 1)
            .toList();
    for (Point point : named) {
      Curve old = of(point);
      byValues.put(
          old.values(),
          new Curve(
              old.position(),
              old.values(),
              name + variant(point, telling),
              old.colour(),
              old.marker(),
              old.dash()));
    }
  }

  private boolean isScheme(Point point) {
    return isOwn(point) && ofSubject.stream().anyMatch(axis -> axis.is(Axis.SCHEME));
  }

  /** A scheme looks the same in every report. */
  private static int schemeSlot(Point point) {
    return SchemeChoice.ALL.indexOf(point.scheme());
  }

  private static String variant(Point point, List<Axis> axes) {
    StringBuilder name = new StringBuilder();
    for (Axis axis : axes) {
      String part = part(axis, point);
      if (!part.isEmpty()) {
        name.append(axis.is("access") ? " " : ", ").append(part);
      }
    }
    return name.toString();
  }

  private String subject(Point point) {
    String scheme = part(SCHEME, point);
    if (!isOwn(point)) {
      return isAmbiguous(point) ? designer(point) + " (as " + scheme + ")" : designer(point);
    }
    boolean byScheme = ofSubject.isEmpty() || ofSubject.stream().anyMatch(it -> it.is(Axis.SCHEME));
    if (byScheme) {
      return scheme;
    }
    Axis axis = ofSubject.get(0);
    String part = part(axis, point);
    if (part.isEmpty()) {
      return axis.title() + ": no effect";
    }
    return isAuthor(axis) ? part : Axis.capitalised(part);
  }

  /** Whether a designer's name alone could be taken for another curve's. */
  private boolean isAmbiguous(Point point) {
    String name = designer(point);
    return examples.stream()
        .anyMatch(
            other ->
                isOwn(other)
                    ? subject(other).equals(name)
                    : designer(other).equals(name) && !other.scheme().equals(point.scheme()));
  }

  private boolean isOwn(Point point) {
    return designer(point).equals(Axis.OWN);
  }

  private String designer(Point point) {
    return compared.stream()
        .filter(axis -> axis.is(Axis.DESIGNER))
        .map(axis -> String.valueOf(axis.valueAt(point)))
        .findAny()
        .orElse(Axis.OWN);
  }

  /** A word mostly speaks for itself, as "coupled" does, but a number or a switch does not. */
  private static String part(Axis axis, Point point) {
    Object value = axis.valueAt(point);
    if (value == null) {
      return "";
    }
    if (value.equals("sdp")) {
      return "SDP";
    }
    boolean speaks = value instanceof String && !value.equals("off") && !value.equals("none");
    return speaks || isAuthor(axis) ? axis.text(value) : axis.setting(value);
  }

  private List<List<@Nullable Object>> distinct(List<Axis> axes) {
    return examples.stream()
        .sorted(order(axes, List.of()))
        .map(point -> values(axes, point))
        .distinct()
        .toList();
  }

  /**
   * An access is named even where it is the only one, unless it is SDMA, which is taken for
   * granted.
   */
  private static boolean tells(Axis axis, Collection<Point> points) {
    return axis.valueCount(points) > 1
        || (axis.is("access")
            && points.stream().map(axis::valueAt).anyMatch(it -> it != null && !it.equals("sdma")));
  }

  /** Designers come last. A default word, such as independent, leads and so is the reference. */
  private static Comparator<Point> order(List<Axis> first, List<Axis> then) {
    List<Axis> axes = new ArrayList<>(first);
    axes.addAll(then);
    axes.sort(Comparator.comparing(axis -> !axis.is(Axis.DESIGNER)));
    Comparator<Point> order = Comparator.comparingInt(any -> 0);
    for (Axis axis : axes) {
      Object usual = axis.valueAt(DEFAULT);
      Comparator<Object> values =
          Comparator.comparing((Object value) -> value instanceof Number || !value.equals(usual))
              .thenComparing(axis.order());
      order = order.thenComparing(axis::valueAt, Comparator.nullsFirst(values));
    }
    return order;
  }

  private static boolean isAuthor(Axis axis) {
    return axis.is(Axis.SCHEME) || axis.is(Axis.DESIGNER);
  }

  /** So that a curve's name does not depend on the order of the points. */
  private static Point firstScheme(Point one, Point other) {
    return one.scheme().name().compareTo(other.scheme().name()) <= 0 ? one : other;
  }

  private static List<@Nullable Object> values(List<Axis> axes, Point point) {
    List<@Nullable Object> values = new ArrayList<>();
    axes.forEach(axis -> values.add(axis.valueAt(point)));
    return values;
  }
}
