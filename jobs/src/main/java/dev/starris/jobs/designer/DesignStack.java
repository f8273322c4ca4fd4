package dev.starris.jobs.designer;

import dev.starris.datasets.arrays.Shapes;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Unknown;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Arrays whose sizes fit a point, as a design for each of some realizations. */
final class DesignStack {
  private static final String DIAGONAL =
      "the coefficients are diagonal M×M matrices: give only their diagonals, as diag(Theta) does";

  private final Point point;
  private final DesignArrays fitted = DesignArrays.empty();

  /** 0 until the first array has decided it. */
  private int count;

  private DesignStack(DesignArrays given, Point point, int count) throws UnfitDesign {
    this.point = point;
    this.count = count;
    // With as many realizations as elements, one diagonal matrix would pass for a stack of designs.
    if (count == 0
        && point.shape().elements() > 2
        && sides(given).allMatch(this::isDiagonal)
        && sides(given).findAny().isPresent()) {
      throw new UnfitDesign(DIAGONAL);
    }
    for (Part part : Part.values()) {
      if (part.countsAt(point, given.given())) {
        add(part, given.parts().get(part));
      }
    }
    if (given.areWholeAt(point)) {
      for (Unknown unknown : point.demand().aim().unknowns()) {
        add(unknown, given.unknowns().get(unknown.name()));
      }
    }
    // A side without receivers at the first surface may have some at another.
    for (Part side : List.of(Part.C_T, Part.C_R)) {
      Optional.ofNullable(given.parts().get(side))
          .flatMap(array -> fitting(array, List.of(List.of(point.shape().elements()))))
          .ifPresent(array -> fitted.parts().putIfAbsent(side, array));
    }
  }

  /** Exactly one design. */
  static DesignStack ofOne(DesignArrays arrays, Point point) throws UnfitDesign {
    return new DesignStack(arrays, point, 1);
  }

  /** As many designs as the arrays' first axis has. */
  static DesignStack ofAny(DesignArrays arrays, Point point) throws UnfitDesign {
    return new DesignStack(arrays, point, 0);
  }

  int count() {
    return count;
  }

  /** The channel says on which side of each surface a receiver is. */
  Submission get(int index, Channel channel) {
    return new Assembly(point, fitted, index, count).on(channel);
  }

  private void add(Part part, @Nullable NumberArray array) throws UnfitDesign {
    if (array == null) {
      if (part.isNeeded()) {
        throw new UnfitDesign(part.variable + " is missing" + whyNeeded(part));
      }
      return;
    }
    List<List<Integer>> shapes = part.shapesAt(point);
    Optional<NumberArray> reading = fitting(array, shapes);
    if (reading.isEmpty()) {
      throw part.isOfOneSide() && isDiagonal(array)
          ? new UnfitDesign(DIAGONAL)
          : wrongSize(
              part.variable, shapes.get(0), part.isOfSurface() || part == Part.W, hint(part));
    }
    fitted.parts().put(part, reading.get());
  }

  private void add(Unknown unknown, @Nullable NumberArray array) throws UnfitDesign {
    String variable = DesignArrays.UNKNOWNS + "." + unknown.name();
    if (array == null) {
      throw new UnfitDesign(
          variable + " is missing, which " + Part.sentAt(point).variable + " needs");
    }
    List<Integer> shape = List.of(unknown.perUser() ? point.demand().users() : 1);
    fitted
        .unknowns()
        .put(
            unknown.name(),
            fitting(array, List.of(shape))
                .orElseThrow(() -> wrongSize(variable, shape, false, "")));
  }

  /** The array, or the complex one that it spells out, if it has one of these shapes. */
  private Optional<NumberArray> fitting(NumberArray array, List<List<Integer>> shapes) {
    for (List<Integer> shape : shapes) {
      for (NumberArray reading : readings(array).toList()) {
        OptionalInt found = reading.countOf(shape);
        if (found.isPresent() && (count == 0 || found.getAsInt() == count)) {
          count = found.getAsInt();
          return Optional.of(reading);
        }
      }
    }
    return Optional.empty();
  }

  private String whyNeeded(Part part) {
    return part.isOfSurface()
        ? ""
        : ", which %s needs under %s"
            .formatted(Part.sentAt(point).variable, part == Part.TIME_SHARES ? "ts" : "rsma");
  }

  private String hint(Part part) {
    if (part == Part.W && !Part.COMMON_RATES.shapesAt(point).isEmpty()) {
      return " (the last row is the common beam)";
    }
    return part == Part.C_T && point.surface().groupSize() > 1
        ? " (the matrices Θ_t and Θ_r belong in scattering)"
        : "";
  }

  private UnfitDesign wrongSize(
      String variable, List<Integer> shape, boolean complex, String hint) {
    String each = " for each " + (count == 0 ? "realization" : "of " + count + " realizations");
    return new UnfitDesign(
        "%s does not hold %s %snumbers%s%s"
            .formatted(
                variable,
                Shapes.text(shape),
                complex ? "complex " : "",
                count == 1 ? "" : each,
                hint));
  }

  private static Stream<NumberArray> sides(DesignArrays given) {
    return given.parts().entrySet().stream()
        .filter(it -> it.getKey().isOfOneSide())
        .map(Map.Entry::getValue);
  }

  private boolean isDiagonal(NumberArray array) {
    return readings(array).anyMatch(reading -> reading.holdsDiagonals(point.shape().elements()));
  }

  private static Stream<NumberArray> readings(NumberArray array) {
    return Stream.concat(Stream.of(array), array.asPairs().stream());
  }
}
