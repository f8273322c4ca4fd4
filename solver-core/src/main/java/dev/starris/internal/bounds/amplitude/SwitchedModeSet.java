package dev.starris.internal.bounds.amplitude;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import java.util.ArrayList;
import java.util.List;

/**
 * Surfaces whose elements each serve one side, so that an element counts for the user who makes
 * more of it. A set is split by giving an element its side. With quantised phases the element also
 * gets its phase, and from then on it is a part of that user's direct link.
 */
final class SwitchedModeSet implements SurfaceSet {
  private final Matrix rows;
  private final PathFactors factors;

  /** By user and path: |α|, or 0 where the path no longer counts by itself. */
  private final double[][] sizes;

  private final int elements;

  /** The number of phases; 0 if they are continuous. */
  private final int levels;

  /** Quantised phases need factors with direct paths. */
  SwitchedModeSet(PathFactors factors, int elements, int levels) {
    this(
        factors,
        factors.directions,
        new double[][] {factors.sizes(0), factors.sizes(1)},
        elements,
        levels);
  }

  private SwitchedModeSet(
      PathFactors factors, Matrix rows, double[][] sizes, int elements, int levels) {
    this.factors = factors;
    this.rows = rows;
    this.sizes = sizes;
    this.elements = elements;
    this.levels = levels;
  }

  @Override
  public Matrix rows() {
    return rows;
  }

  @Override
  public void weigh(double balance, double[] weights) {
    for (int p = 0; p < weights.length; p++) {
      double first = balance * sizes[0][p];
      double second = (1 - balance) * sizes[1][p];
      weights[p] = first > second ? first : second;
    }
  }

  /** Splits the most evenly matched element or, for quantised phases, the strongest. */
  @Override
  public List<SurfaceSet> split(double balance, double[] reach) {
    int chosen = -1;
    double greatest = 0;
    for (int m = 0; m < elements; m++) {
      double first = balance * sizes[0][m];
      double second = (1 - balance) * sizes[1][m];
      double larger = Math.max(first, second);
      double score = levels > 0 ? larger * reach[m] : Math.min(first, second) / larger;
      if (score > greatest) {
        greatest = score;
        chosen = m;
      }
    }
    List<SurfaceSet> parts = new ArrayList<>();
    for (int user = 0; user < sizes.length && chosen >= 0; user++) {
      if (sizes[user][chosen] == 0) {
        continue;
      }
      if (levels == 0) {
        parts.add(serving(chosen, user));
      }
      // Until something else reaches a user at a fixed phase, all phases are alike.
      int distinct = levels > 0 && sizes[user][elements + user] == 0 ? 1 : levels;
      for (int level = 0; level < distinct; level++) {
        parts.add(fixing(chosen, user, 2 * Math.PI * level / levels));
      }
    }
    return parts;
  }

  private SurfaceSet serving(int element, int user) {
    double[][] kept = {sizes[0].clone(), sizes[1].clone()};
    kept[1 - user][element] = 0;
    return new SwitchedModeSet(factors, rows, kept, elements, levels);
  }

  private SurfaceSet fixing(int element, int user, double phase) {
    int link = elements + user;
    Matrix merged = rows.like().set(rows);
    // A direct path has a real α, as its row is its own direction.
    merged.scaleRow(link, sizes[user][link]);
    double re = factors.amplitudes.re[user][element];
    double im = factors.amplitudes.im[user][element];
    double cos = StrictMath.cos(phase);
    double sin = StrictMath.sin(phase);
    Rows.add(merged, link, re * cos - im * sin, re * sin + im * cos, rows, element);
    double[][] kept = {sizes[0].clone(), sizes[1].clone()};
    kept[0][element] = 0;
    kept[1][element] = 0;
    kept[user][link] = 1;
    return new SwitchedModeSet(factors, merged, kept, elements, levels);
  }
}
