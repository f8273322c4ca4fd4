package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Paths;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.surface.Layout;

/**
 * The value of a point after some elements have changed their labels, before any descent. It
 * updates the users' channels for those elements alone, so its cost does not grow with M.
 */
final class LabelPreview {
  private final Descent descent;
  private final Paths.Separable paths;
  private final Layout layout;
  private final Coefficients surface;

  /** What each element adds to the surface if it changes. */
  private final Coefficients differences;

  private final Matrix unchanged;
  private final Matrix kept;
  private final Matrix tried;
  private double[] point = {};

  LabelPreview(Paths.Separable paths, Descent descent, Layout layout) {
    this.descent = descent;
    this.layout = layout;
    this.paths = paths;
    surface = new Coefficients(paths.elements());
    differences = surface.copy();
    unchanged = paths.newChannels();
    kept = unchanged.like();
    tried = unchanged.like();
  }

  /** Takes the present point, and the one that it becomes if every element changes. */
  void load(double[] present, double[] changed) {
    point = present;
    layout.expand(present, surface);
    paths.channels(surface, unchanged);
    layout.flipAll();
    layout.expand(changed, differences);
    layout.flipAll();
    differences.add(-1, surface);
  }

  /** Goes back to the present point. */
  void reset() {
    kept.set(unchanged);
  }

  /** Keeps a change of the elements in this range of the list, until the next reset. */
  void keep(int[] elements, int from, int to) {
    change(elements, from, to, kept);
  }

  /** The value with the kept changes and with this one. */
  double valueWith(int[] elements, int from, int to) {
    change(elements, from, to, tried.set(kept));
    return descent.value(layout, point, tried);
  }

  private void change(int[] elements, int from, int to, Matrix channels) {
    for (int i = from; i < to; i++) {
      int m = elements[i];
      for (int side = 0; side < Shape.SIDES; side++) {
        paths.addElement(side, m, differences.re(side, m), differences.im(side, m), channels);
      }
    }
  }
}
