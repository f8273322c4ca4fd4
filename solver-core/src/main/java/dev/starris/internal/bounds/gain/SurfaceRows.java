package dev.starris.internal.bounds.gain;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Scheme;

/**
 * Numbers the rows of a relaxed surface. Each element is a group whose rows share its energy. A
 * direct link has its own energy, so each side has a further group for it.
 */
public record SurfaceRows(Shape shape, Scheme scheme, int groupSize) {
  public int groups() {
    return shape.elements() + (shape.directLinks() ? Shape.SIDES : 0);
  }

  /** The row at a place within the group of a side's path. */
  public int row(int side, int path, int place) {
    return (path == shape.elements() ? path + side : path) * groupSize + place;
  }

  public boolean reaches(int side, int path) {
    return shape.reaches(scheme, path, side);
  }

  /** Writes a side's coefficients, times re + j·im, into the first row of V. */
  public void lift(Coefficients surface, int side, int place, double re, double im, Matrix v) {
    for (int m = 0; m < shape.elements(); m++) {
      v.set(
          0,
          row(side, m, place),
          re * surface.re(side, m) - im * surface.im(side, m),
          re * surface.im(side, m) + im * surface.re(side, m));
    }
    if (shape.directLinks()) {
      v.set(0, row(side, shape.elements(), place), re, im);
    }
  }
}
