package dev.starris.datasets.fading;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.ZMatrixRMaj;

/**
 * Lines of sight in the near field, whose phases follow the exact distance between each two
 * antennas or elements. Every array is centred on its position.
 */
record SphericalWaves(Scene scene) implements LineOfSight {
  private static final Position X = new Position(1, 0, 0);

  @Override
  public ZMatrixRMaj toSurface(SurfacePlace surface, UniformRandomProvider random) {
    return phases(elements(surface), baseAntennas(), -1);
  }

  @Override
  public ZMatrixRMaj fromSurface(
      SurfacePlace surface, UserPlace user, UniformRandomProvider random) {
    return phases(line(user.position(), scene.userAntennas()), elements(surface), 1);
  }

  @Override
  public ZMatrixRMaj direct(Position user, UniformRandomProvider random) {
    return phases(line(user, scene.userAntennas()), baseAntennas(), 1);
  }

  private ZMatrixRMaj phases(List<Position> rows, List<Position> columns, int sign) {
    double perMetre = sign * 2 * Math.PI / scene.waves().wavelength();
    ZMatrixRMaj link = new ZMatrixRMaj(rows.size(), columns.size());
    for (int i = 0; i < link.numRows; i++) {
      for (int j = 0; j < link.numCols; j++) {
        double phase = perMetre * rows.get(i).distanceTo(columns.get(j));
        link.set(i, j, StrictMath.cos(phase), StrictMath.sin(phase));
      }
    }
    return link;
  }

  private List<Position> baseAntennas() {
    return line(scene.baseStation(), scene.shape().antennas());
  }

  private List<Position> line(Position centre, int antennas) {
    double spacing = scene.waves().wavelength() / 2;
    return IntStream.range(0, antennas)
        .mapToObj(n -> centre.moved(spacing * fromMiddle(n, antennas), X))
        .toList();
  }

  private List<Position> elements(SurfacePlace surface) {
    double spacing = scene.grid().spacing() * scene.waves().wavelength();
    int columns = Math.min(scene.grid().columns(), surface.elements());
    int rows = (surface.elements() + columns - 1) / columns;
    Position across = surface.across();
    Position up = surface.up();
    return IntStream.range(0, surface.elements())
        .mapToObj(
            m ->
                surface
                    .centre()
                    .moved(spacing * fromMiddle(m % columns, columns), across)
                    .moved(spacing * fromMiddle(m / columns, rows), up))
        .toList();
  }

  private static double fromMiddle(int index, int count) {
    return index - (count - 1) / 2.0;
  }
}
