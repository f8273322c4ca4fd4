package dev.starris.jobs.designer;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.study.Point;
import dev.starris.model.Design;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;

/** Arrays whose sizes fit a point, as a design for each of some realizations. */
final class DesignStack {
  private static final String DIAGONAL =
      "the coefficients are diagonal M×M matrices: give only their diagonals, as diag(Theta) does";

  private final ChannelShape sizes;
  private final Map<Part, NumberArray> arrays = new EnumMap<>(Part.class);

  /** 0 until the first array has decided it. */
  private int count;

  private DesignStack(Map<Part, NumberArray> given, Point point, int count) throws Misfit {
    this.sizes = point.shape();
    this.count = count;
    // With as many realizations as elements, one diagonal matrix would pass for a stack of designs.
    if (count == 0
        && sizes.elements() > 2
        && sides(given).allMatch(this::isDiagonal)
        && sides(given).findAny().isPresent()) {
      throw new Misfit(DIAGONAL);
    }
    for (Part part : Part.values()) {
      if (!part.countsAt(point, given.keySet())) {
        continue;
      }
      NumberArray array = given.get(part);
      if (array != null) {
        add(part, array, part.shapesAt(point));
      } else if (part != Part.W && part != Part.DECODING_ORDER) {
        throw new Misfit(
            part.variable + " is missing" + (part.isOfSurface() ? "" : ", which w needs under ts"));
      }
    }
  }

  /** Exactly one design. */
  static DesignStack ofOne(Map<Part, NumberArray> arrays, Point point) throws Misfit {
    return new DesignStack(arrays, point, 1);
  }

  /** As many designs as the arrays' first axis has. */
  static DesignStack ofAny(Map<Part, NumberArray> arrays, Point point) throws Misfit {
    return new DesignStack(arrays, point, 0);
  }

  int count() {
    return count;
  }

  Submission get(int index) {
    ZMatrixRMaj coefficients = new ZMatrixRMaj(sizes.users(), sizes.elements());
    int split = 2 * sizes.transmissionUsers() * sizes.elements();
    repeat(slice(Part.C_T, index), coefficients.data, 0, split);
    repeat(slice(Part.C_R, index), coefficients.data, split, coefficients.data.length);
    if (IntStream.range(0, coefficients.getNumElements())
        .allMatch(i -> Double.isNaN(coefficients.data[2 * i]))) {
      return new Submission.Absent(
          RowStatus.FAILED, "there is no design: every coefficient is NaN");
    }
    double[] beams = slice(Part.W, index);
    if (beams.length == 0) {
      return new Submission.SurfaceOnly(coefficients);
    }
    ZMatrixRMaj w =
        new ZMatrixRMaj(beams.length / 2 / sizes.antennas(), sizes.antennas(), true, beams);
    double[] shares = reals(Part.TIME_SHARES, index);
    if (shares.length > 0) {
      return new Submission.Whole(Design.timeSwitched(coefficients, w, shares));
    }
    // The evaluator refuses the user -1.
    int[] order =
        Arrays.stream(reals(Part.DECODING_ORDER, index))
            .mapToInt(user -> user == Math.rint(user) ? (int) user : -1)
            .toArray();
    return new Submission.Whole(Design.simultaneous(coefficients, w).withDecodingOrder(order));
  }

  private void add(Part part, NumberArray array, List<List<Integer>> shapes) throws Misfit {
    List<NumberArray> readings = Stream.concat(Stream.of(array), array.asPairs().stream()).toList();
    IntPredicate isWanted = found -> count == 0 || found == count;
    for (List<Integer> shape : shapes) {
      for (NumberArray reading : readings) {
        OptionalInt found = reading.countOf(shape);
        if (found.stream().anyMatch(isWanted)) {
          count = found.getAsInt();
          arrays.put(part, reading);
          return;
        }
      }
    }
    if (part.isOfSurface() && isDiagonal(array)) {
      throw new Misfit(DIAGONAL);
    }
    throw new Misfit(
        "%s does not hold %s complex numbers%s"
            .formatted(
                part.variable,
                Shapes.text(shapes.get(0)),
                count == 1
                    ? ""
                    : " for each "
                        + (count == 0 ? "realization" : "of " + count + " realizations")));
  }

  private static Stream<NumberArray> sides(Map<Part, NumberArray> given) {
    return given.entrySet().stream()
        .filter(it -> it.getKey().isOfSurface())
        .map(Map.Entry::getValue);
  }

  private boolean isDiagonal(NumberArray array) {
    return Stream.concat(Stream.of(array), array.asPairs().stream())
        .anyMatch(reading -> reading.holdsDiagonals(sizes.elements()));
  }

  /** Empty if the part is not given. */
  private double[] slice(Part part, int index) {
    NumberArray array = arrays.get(part);
    return array == null ? new double[0] : array.slice(index, count);
  }

  private double[] reals(Part part, int index) {
    double[] parts = slice(part, index);
    return IntStream.range(0, parts.length / 2).mapToDouble(i -> parts[2 * i]).toArray();
  }

  /** One row serves all the users of its side. */
  private static void repeat(double[] rows, double[] target, int from, int to) {
    for (int start = from; start < to; start += rows.length) {
      System.arraycopy(rows, 0, target, start, rows.length);
    }
  }
}
