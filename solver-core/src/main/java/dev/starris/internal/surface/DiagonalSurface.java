package dev.starris.internal.surface;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Paths;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.problem.Problem;
import dev.starris.model.Design;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/**
 * A surface whose elements act each for itself. Under time switching each slot has coefficients of
 * its own, one slot after another, and all count as those of side 0.
 */
public class DiagonalSurface extends Hardware implements Paths.Separable {
  private static final int UNSEEN = -1;

  final int count;

  /** By row and element: the side whose coefficient the row sees. */
  private final byte[][] sides;

  /** By row: where its coefficients begin. */
  private final int[] offsets;

  DiagonalSurface(Problem problem, Listening listening) {
    super(problem, listening, matrixOf(problem.channel().g()));
    count = problem.channel().elements();
    sides = new byte[listening.rows()][count];
    offsets = new int[listening.rows()];
    for (int row = 0; row < listening.rows(); row++) {
      int served = listening.slot(row) * listening.rowsPerSlot();
      offsets[row] = problem.inTurn() ? listening.slot(row) * count : 0;
      for (int m = 0; m < count; m++) {
        int side = side(row, m);
        sides[row][m] = (byte) (!problem.inTurn() ? side : side == side(served, m) ? 0 : UNSEEN);
      }
    }
  }

  /** The surface as its layout sees it: conventional wherever no element has a choice of side. */
  public Surface rule() {
    // One split serves all surfaces under UES, so they cannot each turn to another side.
    boolean uniform = problem.surface().scheme() == Scheme.UES;
    boolean choice =
        IntStream.range(0, count)
            .anyMatch(m -> onlySide(m) < 0 || (uniform && onlySide(m) != onlySide(0)));
    return choice ? problem.surface() : problem.ordinarySurface();
  }

  @Override
  public Layout layout() {
    return Layout.of(rule(), elements(), m -> problem.inTurn() ? 0 : onlySide(m));
  }

  @Override
  public int elements() {
    return problem.inTurn() ? listening.slots() * count : count;
  }

  @Override
  void pass(Coefficients surface) {
    for (int row = 0; row < sides.length; row++) {
      double[] re = outgoing.re[row];
      double[] im = outgoing.im[row];
      for (int m = 0, i = 2 * offsets[row]; m < count; m++, i += 2) {
        if (sides[row][m] != UNSEEN) {
          double[] c = surface.sides[sides[row][m]];
          passed.re[row][m] = re[m] * c[i] - im[m] * c[i + 1];
          passed.im[row][m] = re[m] * c[i + 1] + im[m] * c[i];
        }
      }
    }
  }

  @Override
  void passBack(Coefficients slope) {
    for (int row = 0; row < sides.length; row++) {
      double[] re = passedSlope.re[row];
      double[] im = passedSlope.im[row];
      for (int m = 0; m < count; m++) {
        addSlope(row, m, re[m], im[m], slope);
      }
    }
  }

  @Override
  public void pullBackElement(Matrix channelSlope, int element, Coefficients slope) {
    slope.set(0, element, 0, 0);
    slope.set(1, element, 0, 0);
    int m = element % count;
    for (int row = 0; row < sides.length; row++) {
      if (offsets[row] + m == element) {
        addSlope(
            row,
            m,
            Rows.innerRe(channelSlope, row, incoming, m),
            Rows.innerIm(channelSlope, row, incoming, m),
            slope);
      }
    }
  }

  @Override
  public void addElement(int side, int element, double re, double im, Matrix h) {
    int m = element % count;
    for (int row = 0; row < sides.length; row++) {
      if (offsets[row] + m == element && sides[row][m] == side) {
        double outRe = outgoing.re[row][m];
        double outIm = outgoing.im[row][m];
        Rows.add(h, row, outRe * re - outIm * im, outRe * im + outIm * re, incoming, m);
      }
    }
  }

  @Override
  public Coefficients read(Design design) {
    ZMatrixRMaj c = design.coefficients();
    double scale = 1 / Math.sqrt(problem.surface().efficiency());
    Coefficients surface = new Coefficients(elements());
    for (int row : settingRows()) {
      int receiver = listening.receiver(row);
      for (int m = 0; m < count; m++) {
        surface.set(
            sides[row][m],
            offsets[row] + m,
            scale * c.getReal(receiver, m),
            scale * c.getImag(receiver, m));
      }
    }
    return surface;
  }

  @Override
  public Design write(Coefficients surface, Design design) {
    ZMatrixRMaj c = new ZMatrixRMaj(problem.signals().receivers(), count);
    double scale = Math.sqrt(problem.surface().efficiency());
    for (int row : settingRows()) {
      for (int m = 0; m < count; m++) {
        c.set(
            listening.receiver(row),
            m,
            scale * surface.re(sides[row][m], offsets[row] + m),
            scale * surface.im(sides[row][m], offsets[row] + m));
      }
    }
    return design.withCoefficients(c);
  }

  /** The rows whose receivers have coefficients in a design. */
  private int[] settingRows() {
    return IntStream.range(0, sides.length)
        .filter(row -> !problem.inTurn() || row % listening.rowsPerSlot() == 0)
        .toArray();
  }

  private void addSlope(int row, int m, double re, double im, Coefficients slope) {
    if (sides[row][m] != UNSEEN) {
      double[] c = slope.sides[sides[row][m]];
      c[2 * (offsets[row] + m)] += re * outgoing.re[row][m] + im * outgoing.im[row][m];
      c[2 * (offsets[row] + m) + 1] += im * outgoing.re[row][m] - re * outgoing.im[row][m];
    }
  }
}
