package dev.starris.jobs.designer;

import dev.starris.jobs.study.Point;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What an answer or a file holds beside its design. Nothing is passed over in silence: what may be
 * a part under another name is refused, since starris would put its own in that part's place, and
 * the rest is named in a warning.
 */
final class Strays {
  private static final int NAMES_SHOWN = 8;
  private static final int NAME_LENGTH = 40;

  private Strays() {}

  static void refuseMisnamed(Collection<String> names, DesignArrays arrays, Point point)
      throws UnfitDesign {
    Set<Part> given = arrays.given();
    for (Part part : Part.values()) {
      if (!given.contains(part) && part.countsAt(point, given)) {
        for (String name : names) {
          if (part.goesBy(name.substring(name.lastIndexOf('.') + 1))) {
            throw new UnfitDesign(part.renaming(Protocol.cut(name, NAME_LENGTH)));
          }
        }
      }
    }
  }

  /** Whether an array has the form of this point's beams, in either layout. */
  static boolean looksLikeBeams(NumberArray array, Point point) {
    List<Integer> shape = Part.W.shapesAt(point).stream().findFirst().orElse(List.of(1, 1));
    // A plain list of real numbers is more likely to hold rates or powers.
    Stream<NumberArray> readings =
        Stream.concat(array.asPairs().stream(), Stream.of(array).filter(it -> !shape.contains(1)));
    return shape.get(0) * shape.get(1) > 1
        && readings
            .flatMap(it -> Stream.of(it, it.reversed()))
            .anyMatch(it -> it.countOf(shape).orElse(0) == 1);
  }

  /**
   * Names all that is left unused at this point; empty if nothing is.
   *
   * @param elsewhere the parts that have a use at some point which the same arrays serve
   */
  static Optional<String> remark(
      Collection<String> names, DesignArrays arrays, Point point, Set<Part> elsewhere) {
    Part sent = Part.sentAt(point);
    boolean whole = arrays.areWholeAt(point);
    String need = whole ? "" : " (which needs " + sent.variable + ")";
    // A side without users may have coefficients, and any part may be there for another point.
    Stream<String> idleParts =
        arrays.given().stream()
            .filter(part -> !part.countsAt(point, arrays.given()))
            .filter(
                part ->
                    !part.shapesAt(point).isEmpty()
                        || !(part.isOfOneSide() || elsewhere.contains(part))
                        || (!whole && (part == Part.W || part == Part.USER_POWERS)))
            .map(
                part ->
                    part.variable
                        + (part.isOfSurface() || part.shapesAt(point).isEmpty() ? "" : need));
    Stream<String> idleUnknowns =
        arrays.unknowns().keySet().stream()
            .filter(
                name ->
                    !whole
                        || point.demand().aim().unknowns().stream()
                            .noneMatch(it -> it.name().equals(name)))
            .map(name -> DesignArrays.UNKNOWNS + "." + Protocol.cut(name, NAME_LENGTH) + need);
    List<String> unused =
        Stream.of(
                idleParts,
                idleUnknowns,
                names.stream().map(name -> Protocol.cut(name, NAME_LENGTH)))
            .flatMap(it -> it)
            .toList();
    if (unused.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "starris does not use "
            + String.join(", ", unused.subList(0, Math.min(NAMES_SHOWN, unused.size())))
            + (unused.size() > NAMES_SHOWN ? " and more" : "")
            + (whole
                ? ""
                : ", and takes its own %s since there is no %s"
                    .formatted(sent == Part.W ? "beams" : "powers", sent.variable)));
  }
}
