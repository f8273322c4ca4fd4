package dev.starris.datasets.fading;

/**
 * How the surface's elements are laid out: row by row, with rows along x and stacked along z.
 *
 * @param columns the elements in a row; the last row may be short
 * @param spacing between neighbours, in wavelengths
 */
public record SurfaceGrid(int columns, double spacing, Correlation correlation) {
  /** The paper's surface. */
  public static final SurfaceGrid STANDARD = new SurfaceGrid(5, 0.5, Correlation.NONE);

  /** How the scatter at one element depends on that at the others. */
  public enum Correlation {
    NONE,
    /** Scatter arrives evenly from all directions, so nearby elements see much the same. */
    ISOTROPIC
  }

  public SurfaceGrid {
    if (columns < 1 || !(spacing > 0)) {
      throw new IllegalArgumentException("a surface needs a column, and a spacing above 0");
    }
  }
}
