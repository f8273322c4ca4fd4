package dev.starris.datasets.fading;

import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.ZMatrixRMaj;

/**
 * Lines of sight in the far field, where the phase grows evenly along each array from 0 at its
 * first antenna or element. The order of the arithmetic is part of every stored study.
 */
record PlaneWaves(Scene scene) implements LineOfSight {
  /**
   * The cosines between a wave's direction of travel and the arrays at its ends.
   *
   * @param across with a surface's rows, or with the base station's array on a direct link
   * @param up with a surface's columns
   * @param alongLine with the array at the link's other end
   */
  private record Direction(double across, double up, double alongLine) {}

  @Override
  public ZMatrixRMaj toSurface(SurfacePlace surface, UniformRandomProvider random) {
    double metres = scene.baseStation().distanceTo(surface.centre());
    Position step = surface.centre().minus(scene.baseStation());
    Direction wave =
        isRandom()
            ? atSurface(random)
            : new Direction(
                step.dot(surface.across()) / metres,
                step.dot(surface.up()) / metres,
                step.x() / metres);
    double halfWaves = 2 * scene.grid().spacing();
    ZMatrixRMaj g = new ZMatrixRMaj(surface.elements(), scene.shape().antennas());
    for (int m = 0; m < g.numRows; m++) {
      int column = m % scene.grid().columns();
      int row = m / scene.grid().columns();
      for (int n = 0; n < g.numCols; n++) {
        // The last term is exactly 0 where the surface's rows are parallel to the antennas.
        double shortening =
            (n - halfWaves * column) * wave.across()
                - halfWaves * row * wave.up()
                - n * (wave.across() - wave.alongLine());
        g.set(m, n, StrictMath.cos(Math.PI * shortening), StrictMath.sin(Math.PI * shortening));
      }
    }
    return g;
  }

  @Override
  public ZMatrixRMaj fromSurface(
      SurfacePlace surface, UserPlace user, UniformRandomProvider random) {
    double alongX = (user.position().x() - surface.centre().x()) / user.metres();
    Direction wave =
        isRandom() ? atSurface(random) : new Direction(user.across(), user.up(), alongX);
    double halfWaves = 2 * scene.grid().spacing();
    return steered(
        surface.elements(),
        scene.grid().columns(),
        new Direction(halfWaves * wave.across(), halfWaves * wave.up(), wave.alongLine()));
  }

  @Override
  public ZMatrixRMaj direct(Position user, UniformRandomProvider random) {
    double metres = Math.max(scene.baseStation().distanceTo(user), Scene.MIN_DISTANCE);
    double alongX = (user.x() - scene.baseStation().x()) / metres;
    Direction wave =
        isRandom()
            ? new Direction(cosine(random), 0, cosine(random))
            : new Direction(alongX, 0, alongX);
    return steered(scene.shape().antennas(), scene.shape().antennas(), wave);
  }

  private boolean isRandom() {
    return scene.waves().front() == Waves.Front.RANDOM;
  }

  /** Azimuth and elevation at the surface, and the angle at the other end, are each uniform. */
  private static Direction atSurface(UniformRandomProvider random) {
    double up = cosine(random);
    return new Direction(Math.sqrt(1 - up * up) * cosine(random), up, cosine(random));
  }

  private static double cosine(UniformRandomProvider random) {
    return StrictMath.cos(Math.PI * random.nextDouble());
  }

  /**
   * A user's rows from an array with so many columns. In half-wavelengths, the path shortens by
   * {@code across} from one column to the next and by {@code up} from row to row, and it lengthens
   * by {@code alongLine} from one of the user's antennas to the next.
   */
  private ZMatrixRMaj steered(int entries, int columns, Direction steps) {
    ZMatrixRMaj links = new ZMatrixRMaj(scene.userAntennas(), entries);
    double stepRe = StrictMath.cos(Math.PI * steps.across());
    double stepIm = -StrictMath.sin(Math.PI * steps.across());
    for (int antenna = 0; antenna < links.numRows; antenna++) {
      double re = 1;
      double im = 0;
      for (int i = 0; i < entries; i++) {
        if (i % columns == 0) {
          int row = i / columns;
          double phase = Math.PI * row * steps.up() - Math.PI * antenna * steps.alongLine();
          re = StrictMath.cos(phase);
          im = 0 - StrictMath.sin(phase); // Never -0.
        }
        links.set(antenna, i, re, im);
        double nextRe = re * stepRe - im * stepIm;
        im = re * stepIm + im * stepRe;
        re = nextRe;
      }
    }
    return links;
  }
}
