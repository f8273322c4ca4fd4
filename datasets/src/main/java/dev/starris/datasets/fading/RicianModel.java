package dev.starris.datasets.fading;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.model.Channel;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.ZMatrixRMaj;

/**
 * Rician channels in a {@link Scene}, from a base station whose antennas are half a wavelength
 * apart. StrictMath makes a realization the same on every JVM.
 */
public final class RicianModel implements ChannelSource {
  private final Scene scene;
  private final RandomStreams streams;
  private final Link.Amplitudes firstHop;
  private final ZMatrixRMaj firstHopLineOfSight;
  private final UnaryOperator<double[]> acrossSurface;

  public RicianModel(Scene scene, long seed) {
    this.scene = scene;
    streams = new RandomStreams(seed);
    firstHop = scene.toSurface().at(scene.baseStation().distanceTo(scene.surface()));
    firstHopLineOfSight = lineOfSightToSurface(scene);
    acrossSurface =
        switch (scene.grid().correlation()) {
          case NONE -> UnaryOperator.identity();
          case ISOTROPIC -> IsotropicScatter.of(scene.shape().elements(), scene.grid())::correlate;
        };
  }

  @Override
  public Channel realization(long index) {
    ZMatrixRMaj g = firstHopLineOfSight.copy();
    double[] scatter = RandomStreams.normals(streams.of(index, 0), g.getDataLength());
    fade(g, 0, firstHop, acrossSurface.apply(scatter));
    UserRows t = side(index, true);
    UserRows r = side(index, false);
    Channel channel = Channel.of(g, t.v(), r.v());
    return scene.direct().isPresent() ? channel.withDirectLinks(t.d(), r.d()) : channel;
  }

  private record UserRows(ZMatrixRMaj v, ZMatrixRMaj d) {}

  private UserRows side(long index, boolean transmitted) {
    ChannelShape shape = scene.shape();
    int users = transmitted ? shape.transmissionUsers() : shape.reflectionUsers();
    ZMatrixRMaj v = new ZMatrixRMaj(users, shape.elements());
    ZMatrixRMaj d = new ZMatrixRMaj(scene.direct().isPresent() ? users : 0, shape.antennas());
    for (int row = 0; row < users; row++) {
      int user = transmitted ? row : shape.transmissionUsers() + row;
      int link =
          scene.users().get(user) instanceof UserArea.Disc disc
              ? 1 + 2 * disc.number()
              : 1 + 4 * row + (transmitted ? 0 : 2);
      UniformRandomProvider random = streams.of(index, link);
      UserPlace place = UserPlace.draw(scene, user, random);
      fillFromSurface(v, row, place, random);
      if (scene.direct().isPresent()) {
        fillDirect(d, row, place.position(), scene.direct().get(), streams.of(index, link + 1));
      }
    }
    return new UserRows(v, d);
  }

  private void fillFromSurface(
      ZMatrixRMaj v, int row, UserPlace place, UniformRandomProvider random) {
    double halfWaves = 2 * scene.grid().spacing();
    steer(v, row, scene.grid().columns(), halfWaves * place.alongX(), halfWaves * place.alongZ());
    double[] scatter = acrossSurface.apply(RandomStreams.normals(random, 2 * v.numCols));
    fade(v, row, scene.toUsers().at(place.metres()), scatter);
  }

  private void fillDirect(
      ZMatrixRMaj d, int row, Position user, Link link, UniformRandomProvider random) {
    double metres = Math.max(scene.baseStation().distanceTo(user), Scene.MIN_DISTANCE);
    steer(d, row, d.numCols, (user.x() - scene.baseStation().x()) / metres, 0);
    fade(d, row, link.at(metres), RandomStreams.normals(random, 2 * d.numCols));
  }

  /**
   * One user's line of sight from an array with so many columns. The path shortens by {@code
   * across} half-wavelengths from one column to the next, and by {@code up} from row to row.
   */
  private static void steer(ZMatrixRMaj links, int user, int columns, double across, double up) {
    double stepRe = StrictMath.cos(Math.PI * across);
    double stepIm = -StrictMath.sin(Math.PI * across);
    double re = 1;
    double im = 0;
    for (int i = 0; i < links.numCols; i++) {
      if (i % columns == 0) {
        int row = i / columns;
        re = StrictMath.cos(Math.PI * row * up);
        im = 0 - StrictMath.sin(Math.PI * row * up); // Never -0.
      }
      links.set(user, i, re, im);
      double nextRe = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = nextRe;
    }
  }

  /** Scales a line of sight of modulus 1, and adds the scatter, from the start of this row on. */
  private static void fade(
      ZMatrixRMaj link, int row, Link.Amplitudes amplitudes, double[] scatter) {
    int start = link.getIndex(row, 0);
    for (int i = 0; i < scatter.length; i++) {
      link.data[start + i] =
          amplitudes.lineOfSight() * link.data[start + i] + amplitudes.scatter() * scatter[i];
    }
  }

  private static ZMatrixRMaj lineOfSightToSurface(Scene scene) {
    double metres = scene.baseStation().distanceTo(scene.surface());
    double alongX = (scene.surface().x() - scene.baseStation().x()) / metres;
    double alongZ = (scene.surface().z() - scene.baseStation().z()) / metres;
    double halfWaves = 2 * scene.grid().spacing();
    ZMatrixRMaj g = new ZMatrixRMaj(scene.shape().elements(), scene.shape().antennas());
    for (int m = 0; m < g.numRows; m++) {
      int column = m % scene.grid().columns();
      int row = m / scene.grid().columns();
      for (int n = 0; n < g.numCols; n++) {
        double phase = Math.PI * ((n - halfWaves * column) * alongX - halfWaves * row * alongZ);
        g.set(m, n, StrictMath.cos(phase), StrictMath.sin(phase));
      }
    }
    return g;
  }
}
