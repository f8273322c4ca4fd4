package dev.starris.jobs.designer;

import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Signals;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** Puts one design together from arrays that hold {@code count} of them, and that fit the point. */
record Assembly(Point point, DesignArrays arrays, int index, int count) {
  /** A convex solver gives an amount of 0 with an error of about this size, and of either sign. */
  private static final double ROUNDING = 1e-6;

  Submission on(Channel channel) {
    try {
      Design surface = surface(channel);
      if (Stream.concat(Stream.of(surface.coefficients()), surface.scattering().stream())
          .allMatch(Assembly::isAllNaN)) {
        return new Submission.Absent(
            RowStatus.FAILED, "there is no design: every coefficient is NaN");
      }
      return arrays.areWholeAt(point)
          ? new Submission.Whole(completed(surface))
          : new Submission.SurfaceOnly(surface);
    } catch (UnfitDesign unfit) {
      return new Submission.Absent(
          RowStatus.INVALID, "the design is invalid: " + unfit.getMessage());
    }
  }

  private Design surface(Channel channel) throws UnfitDesign {
    int elements = channel.elements();
    ZMatrixRMaj beams = matrix(slice(Part.W), channel.antennas());
    NumberArray scattering = arrays.parts().get(Part.SCATTERING);
    ZMatrixRMaj rows =
        scattering != null || arrays.parts().containsKey(Part.COEFFICIENTS)
            ? matrix(slice(Part.COEFFICIENTS), elements)
            : rowsOfSides(channel);
    Design design = Design.timeSwitched(rows, beams, amounts(Part.TIME_SHARES, 1));
    if (scattering == null) {
      return design;
    }
    ZMatrixRMaj both = matrix(slice(Part.SCATTERING), elements);
    ZMatrixRMaj transmission = CommonOps_ZDRM.extract(both, 0, elements, 0, elements);
    ZMatrixRMaj reflection = CommonOps_ZDRM.extract(both, elements, 2 * elements, 0, elements);
    if (scattering.isReversed()) {
      // In MATLAB's layout, each page of the array is a matrix as it is written.
      CommonOps_ZDRM.transpose(transmission);
      CommonOps_ZDRM.transpose(reflection);
    }
    return design.withScattering(transmission, reflection);
  }

  /**
   * Each receiver gets the coefficients of its side of each surface, or the row that is its own.
   */
  private ZMatrixRMaj rowsOfSides(Channel channel) throws UnfitDesign {
    Signals signals = point.demand().signals();
    int behind = Part.transmissionReceivers(point);
    ZMatrixRMaj transmission = matrix(slice(Part.C_T), channel.elements());
    ZMatrixRMaj reflection = matrix(slice(Part.C_R), channel.elements());
    ZMatrixRMaj rows = new ZMatrixRMaj(signals.receivers(), channel.elements());
    for (int r = 0; r < rows.numRows; r++) {
      boolean hasOwnRow = (r < behind ? transmission : reflection).numRows > 1;
      int row = !hasOwnRow ? 0 : r < behind ? r : r - behind;
      for (int m = 0; m < rows.numCols; m++) {
        boolean transmits =
            hasOwnRow ? r < behind : channel.transmits(r * signals.userAntennas(), m);
        ZMatrixRMaj side = transmits ? transmission : reflection;
        if (side.numRows == 0) {
          throw new UnfitDesign((transmits ? Part.C_T : Part.C_R).variable + " is missing");
        }
        rows.set(r, m, side.getReal(row, m), side.getImag(row, m));
      }
    }
    return rows;
  }

  private Design completed(Design surface) throws UnfitDesign {
    Design design =
        surface.withCommonRates(amounts(Part.COMMON_RATES, 1)).withDecodingOrder(order());
    if (point.demand().signals().uplink()) {
      design = design.withUserPowers(amounts(Part.USER_POWERS, 0));
    }
    for (Map.Entry<String, NumberArray> unknown : arrays.unknowns().entrySet()) {
      design =
          design.withUnknown(
              unknown.getKey(), reals(unknown.getKey(), unknown.getValue().slice(index, count)));
    }
    return design;
  }

  /** An order that names the users 1 to K cannot be meant otherwise than as MATLAB counts. */
  private int[] order() throws UnfitDesign {
    double[] order = reals(Part.DECODING_ORDER.variable, slice(Part.DECODING_ORDER));
    if (Arrays.stream(order).allMatch(Double::isNaN)) {
      // A row without an order is exported as NaN.
      return new int[0];
    }
    int first = Arrays.stream(order).allMatch(user -> user >= 1) ? 1 : 0;
    // The evaluator refuses the user -1.
    return Arrays.stream(order)
        .mapToInt(user -> user == Math.rint(user) ? (int) user - first : -1)
        .toArray();
  }

  /** Numbers from 0 up, whose rounding is measured by the largest, or by {@code size} if larger. */
  private double[] amounts(Part part, double size) throws UnfitDesign {
    double[] values = reals(part.variable, slice(part));
    double slack = ROUNDING * Arrays.stream(values).reduce(size, Math::max);
    return Arrays.stream(values).map(x -> x < 0 && x >= -slack ? 0 : x).toArray();
  }

  /** Empty if the part is not given. */
  private double[] slice(Part part) {
    NumberArray array = arrays.parts().get(part);
    return array == null ? new double[0] : array.slice(index, count);
  }

  private static ZMatrixRMaj matrix(double[] parts, int columns) {
    return new ZMatrixRMaj(parts.length / 2 / columns, columns, true, parts);
  }

  private static double[] reals(String variable, double[] parts) throws UnfitDesign {
    double slack = ROUNDING * Arrays.stream(parts).map(Math::abs).max().orElse(0);
    if (IntStream.range(0, parts.length / 2).anyMatch(i -> Math.abs(parts[2 * i + 1]) > slack)) {
      throw new UnfitDesign(variable + " must hold real numbers, not complex ones or pairs");
    }
    return IntStream.range(0, parts.length / 2).mapToDouble(i -> parts[2 * i]).toArray();
  }

  private static boolean isAllNaN(ZMatrixRMaj matrix) {
    return IntStream.range(0, matrix.getNumElements())
        .allMatch(i -> Double.isNaN(matrix.data[2 * i]));
  }
}
