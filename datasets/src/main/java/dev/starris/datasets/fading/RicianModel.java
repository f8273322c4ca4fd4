package dev.starris.datasets.fading;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.model.Channel;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ejml.data.ZMatrixRMaj;

/**
 * Rician channels between half-wavelength arrays, with each user at a uniform angle on a horizontal
 * half-circle around the surface. StrictMath makes a realization the same on every JVM.
 */
public final class RicianModel implements ChannelSource {
  /** Elements in a row of the surface; the last row may be short. */
  private static final int COLUMNS = 5;

  private final Scene scene;
  private final RandomStreams streams;
  private final Link.Amplitudes firstHop;
  private final List<Link.Amplitudes> secondHops;
  private final ZMatrixRMaj firstHopLineOfSight;

  public RicianModel(Scene scene, long seed) {
    this.scene = scene;
    streams = new RandomStreams(seed);
    firstHop = scene.toSurface().at(scene.baseStation().distanceTo(scene.surface()));
    secondHops = scene.userDistances().stream().map(scene.toUsers()::at).toList();
    firstHopLineOfSight = lineOfSightToSurface(scene);
  }

  @Override
  public Channel realization(long index) {
    ZMatrixRMaj g = firstHopLineOfSight.copy();
    fade(g.data, 0, g.getDataLength(), firstHop, streams.of(index, 0));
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
      int link = 1 + 4 * row + (transmitted ? 0 : 2);
      UniformRandomProvider random = streams.of(index, link);
      double cosine = StrictMath.cos(Math.PI * random.nextDouble());
      fillRow(v, row, cosine, COLUMNS, secondHops.get(user), random);
      if (scene.direct().isPresent()) {
        Position place = place(scene.userDistances().get(user), cosine, transmitted);
        double metres = Math.max(scene.baseStation().distanceTo(place), Scene.MIN_DISTANCE);
        double alongArray = (place.x() - scene.baseStation().x()) / metres;
        fillRow(
            d,
            row,
            alongArray,
            d.numCols,
            scene.direct().get().at(metres),
            streams.of(index, link + 1));
      }
    }
    return new UserRows(v, d);
  }

  private Position place(double radius, double cosine, boolean transmitted) {
    Position centre = scene.surface();
    boolean towardsLargerY = transmitted == (centre.y() >= scene.baseStation().y());
    double depth = radius * Math.sqrt(1 - cosine * cosine);
    return new Position(
        centre.x() + radius * cosine, centre.y() + (towardsLargerY ? depth : -depth), centre.z());
  }

  /** One user's link from an array whose rows are {@code period} long, at this cosine to x. */
  private static void fillRow(
      ZMatrixRMaj links,
      int row,
      double cosine,
      int period,
      Link.Amplitudes amplitudes,
      UniformRandomProvider random) {
    double stepRe = StrictMath.cos(Math.PI * cosine);
    double stepIm = -StrictMath.sin(Math.PI * cosine);
    double re = 1;
    double im = 0;
    for (int i = 0; i < links.numCols; i++) {
      if (i % period == 0) {
        re = 1;
        im = 0;
      }
      links.set(row, i, re, im);
      double nextRe = re * stepRe - im * stepIm;
      im = re * stepIm + im * stepRe;
      re = nextRe;
    }
    int length = 2 * links.numCols;
    fade(links.data, row * length, (row + 1) * length, amplitudes, random);
  }

  /** Scales a line of sight of modulus 1, and adds the scatter. */
  private static void fade(
      double[] parts, int from, int to, Link.Amplitudes amplitudes, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    for (int i = from; i < to; i++) {
      parts[i] = amplitudes.lineOfSight() * parts[i] + amplitudes.scatter() * normal.sample();
    }
  }

  private static ZMatrixRMaj lineOfSightToSurface(Scene scene) {
    double metres = scene.baseStation().distanceTo(scene.surface());
    double alongX = (scene.surface().x() - scene.baseStation().x()) / metres;
    double alongZ = (scene.surface().z() - scene.baseStation().z()) / metres;
    ZMatrixRMaj g = new ZMatrixRMaj(scene.shape().elements(), scene.shape().antennas());
    for (int m = 0; m < g.numRows; m++) {
      int column = m % COLUMNS;
      int row = m / COLUMNS;
      for (int n = 0; n < g.numCols; n++) {
        double phase = Math.PI * ((n - column) * alongX - row * alongZ);
        g.set(m, n, StrictMath.cos(phase), StrictMath.sin(phase));
      }
    }
    return g;
  }
}
