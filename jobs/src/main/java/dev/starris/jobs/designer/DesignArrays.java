package dev.starris.jobs.designer;

import dev.starris.datasets.Sha256;
import dev.starris.jobs.study.Point;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The arrays that an answer or a file holds for its designs.
 *
 * @param unknowns by their names
 */
record DesignArrays(Map<Part, NumberArray> parts, Map<String, NumberArray> unknowns) {
  static final String UNKNOWNS = "unknowns";

  /** As a struct's field, as a member of an HDF5 group, or as a plain variable. */
  private static final Pattern UNKNOWN =
      Pattern.compile("(?:.*[./])?" + UNKNOWNS + "[./_](\\w+)", Pattern.CASE_INSENSITIVE);

  static DesignArrays empty() {
    return new DesignArrays(new EnumMap<>(Part.class), new TreeMap<>());
  }

  /** The unknown that a variable such as {@code unknowns.x} holds. */
  static Optional<String> unknownIn(String variable) {
    Matcher name = UNKNOWN.matcher(variable);
    return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
  }

  Set<Part> given() {
    return parts.keySet();
  }

  boolean hasSurface() {
    return given().stream().anyMatch(Part::isOfSurface);
  }

  /** Whether they say what is sent at this point, and so are more than a surface. */
  boolean areWholeAt(Point point) {
    return parts.containsKey(Part.sentAt(point));
  }

  /** The same, with the axes of every array in reverse. */
  DesignArrays reversed() {
    DesignArrays turned = empty();
    parts.forEach((part, array) -> turned.parts.put(part, array.reversed()));
    unknowns.forEach((name, array) -> turned.unknowns.put(name, array.reversed()));
    return turned;
  }

  void addTo(Sha256 hash) {
    parts.forEach((part, array) -> array.addTo(hash.add(part.variable)));
    unknowns.forEach((name, array) -> array.addTo(hash.add(UNKNOWNS + "." + name)));
  }
}
