package dev.starris.datasets.fading;

import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.ChannelSource;
import dev.starris.datasets.Channels;
import dev.starris.datasets.Division;
import dev.starris.model.Channel;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.ZMatrixRMaj;

/** Rician channels in a {@link Scene}. StrictMath makes a realization the same on every JVM. */
public final class RicianModel implements ChannelSource {
  /** A link's random streams lie so far apart: those of all links fit in between. */
  private static final int STREAMS = 1 << 12;

  /** In place of an antenna's number, this names the stream of a link's random directions. */
  private static final int DIRECTIONS = 1 << 10;

  private final Scene scene;
  private final RandomStreams streams;
  private final LineOfSight sight;
  private final List<UnaryOperator<double[]>> acrossSurfaces;

  /** By surface; empty if each realization has its own. */
  private final List<ZMatrixRMaj> fixedFirstHops;

  public RicianModel(Scene scene, long seed) {
    this.scene = scene;
    streams = new RandomStreams(seed);
    sight = LineOfSight.in(scene);
    acrossSurfaces =
        scene.surfaces().stream().map(surface -> correlation(surface, scene.grid())).toList();
    fixedFirstHops =
        scene.waves().front() == Waves.Front.RANDOM
            ? List.of()
            : scene.surfaces().stream()
                .map(surface -> sight.toSurface(surface, streams.of(0, 0)))
                .toList();
  }

  private static UnaryOperator<double[]> correlation(SurfacePlace surface, SurfaceGrid grid) {
    return switch (grid.correlation()) {
      case NONE -> UnaryOperator.identity();
      case ISOTROPIC -> IsotropicScatter.of(surface.elements(), grid)::correlate;
    };
  }

  @Override
  public Channel realization(long index) {
    ChannelShape shape = scene.shape();
    int each = scene.userAntennas();
    ZMatrixRMaj g = new ZMatrixRMaj(shape.elements(), shape.antennas());
    ZMatrixRMaj v = new ZMatrixRMaj(shape.users() * each, shape.elements());
    ZMatrixRMaj d = new ZMatrixRMaj(shape.users() * each, shape.antennas());
    for (int s = 0; s < scene.surfaces().size(); s++) {
      insert(toSurface(index, s), g, firstElement(s), 0);
    }
    for (int user = 0; user < shape.users(); user++) {
      UserLinks links = new UserLinks(index, user);
      for (int s = 0; s < scene.surfaces().size(); s++) {
        insert(links.fromSurface(s), v, user * each, firstElement(s));
      }
      if (scene.direct().isPresent()) {
        insert(links.direct(scene.direct().get()), d, user * each, 0);
      }
    }
    Channel channel =
        Channels.of(g, v, scene.direct().map(link -> d), shape.transmissionUsers() * each);
    return scene.surfaces().size() == 1 ? channel : division().applyTo(channel);
  }

  private Division division() {
    return Division.of(
        scene.surfaces().stream().map(SurfacePlace::elements).toList(),
        scene.users().size() * scene.userAntennas(),
        (surface, row) -> scene.transmits(surface, row / scene.userAntennas()));
  }

  private int firstElement(int surface) {
    return scene.surfaces().stream().limit(surface).mapToInt(SurfacePlace::elements).sum();
  }

  private ZMatrixRMaj toSurface(long index, int s) {
    SurfacePlace surface = scene.surfaces().get(s);
    ZMatrixRMaj g =
        fixedFirstHops.isEmpty()
            ? sight.toSurface(surface, stream(index, 0, s, DIRECTIONS))
            : fixedFirstHops.get(s).copy();
    double[] scatter = RandomStreams.normals(stream(index, 0, s, 0), g.getDataLength());
    Position base = scene.baseStation();
    scene
        .toSurface()
        .between(base, surface.centre(), base.distanceTo(surface.centre()), scene.waves())
        .fade(g, 0, acrossSurfaces.get(s).apply(scatter));
    return g;
  }

  /** One user in one realization. */
  private final class UserLinks {
    private final long index;
    private final int link;

    /** Gives the user's place, and then the scatter from the first surface to its first antenna. */
    private final UniformRandomProvider first;

    private final UserPlace place;

    UserLinks(long index, int user) {
      this.index = index;
      int transmitted = scene.shape().transmissionUsers();
      if (scene.users().get(user) instanceof UserArea.Disc disc) {
        link = 1 + 2 * disc.number();
      } else {
        link = user < transmitted ? 1 + 4 * user : 3 + 4 * (user - transmitted);
      }
      first = stream(index, link, 0, 0);
      place = UserPlace.draw(scene, user, first);
    }

    ZMatrixRMaj fromSurface(int s) {
      SurfacePlace surface = scene.surfaces().get(s);
      UserPlace seen = s == 0 ? place : UserPlace.seen(place.position(), surface);
      ZMatrixRMaj v = sight.fromSurface(surface, seen, stream(index, link, s, DIRECTIONS));
      Link.Amplitudes amplitudes =
          scene.toUsers().between(surface.centre(), seen.position(), seen.metres(), scene.waves());
      for (int antenna = 0; antenna < v.numRows; antenna++) {
        UniformRandomProvider random =
            s == 0 && antenna == 0 ? first : stream(index, link, s, antenna);
        amplitudes.fade(
            v, antenna, acrossSurfaces.get(s).apply(RandomStreams.normals(random, 2 * v.numCols)));
      }
      return v;
    }

    ZMatrixRMaj direct(Link law) {
      Position user = place.position();
      double metres = Math.max(scene.baseStation().distanceTo(user), Scene.MIN_DISTANCE);
      ZMatrixRMaj d = sight.direct(user, stream(index, link + 1, 0, DIRECTIONS));
      Link.Amplitudes amplitudes = law.between(scene.baseStation(), user, metres, scene.waves());
      for (int antenna = 0; antenna < d.numRows; antenna++) {
        amplitudes.fade(
            d, antenna, RandomStreams.normals(stream(index, link + 1, 0, antenna), 2 * d.numCols));
      }
      return d;
    }
  }

  /** Further surfaces and antennas get streams of their own, so the others keep their draws. */
  private UniformRandomProvider stream(long index, int link, int surface, int antenna) {
    return streams.of(index, link + STREAMS * (surface + Scene.MAX_SURFACES * antenna));
  }

  private static void insert(ZMatrixRMaj block, ZMatrixRMaj whole, int row, int column) {
    for (int i = 0; i < block.numRows; i++) {
      System.arraycopy(
          block.data,
          block.getIndex(i, 0),
          whole.data,
          whole.getIndex(row + i, column),
          2 * block.numCols);
    }
  }
}
