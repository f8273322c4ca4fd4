package dev.starris.datasets.fading;

import dev.starris.datasets.ChannelShape;
import java.util.List;
import java.util.Optional;

/**
 * Where everything stands, and how each hop behaves. The arrays of the base station and of the
 * users lie along x, with half a wavelength between antennas. Each surface reflects towards the
 * base station.
 *
 * @param shape its elements are those of all surfaces, and its T users those of the first
 * @param users T users first
 * @param direct the hop from the base station to the users; empty where it is blocked
 */
public record Scene(
    ChannelShape shape,
    Position baseStation,
    List<SurfacePlace> surfaces,
    SurfaceGrid grid,
    List<UserArea> users,
    int userAntennas,
    Link toSurface,
    Link toUsers,
    Optional<Link> direct,
    Waves waves) {
  /** The shortest hop, in metres. */
  public static final double MIN_DISTANCE = 0.01;

  /** The most surfaces in a scene. */
  public static final int MAX_SURFACES = 16;

  public Scene {
    users = List.copyOf(users);
    surfaces = List.copyOf(surfaces);
    require(
        users.size() == shape.users(),
        "give one distance or place for each of the " + shape.users() + " users");
    require(userAntennas > 0, "each user needs an antenna");
    require(surfaces.size() <= MAX_SURFACES, "a scene takes at most " + MAX_SURFACES + " surfaces");
    require(
        surfaces.stream().mapToInt(SurfacePlace::elements).sum() == shape.elements(),
        "the surfaces must share all " + shape.elements() + " elements");
    boolean placed = users.stream().allMatch(UserArea.Disc.class::isInstance);
    require(
        placed || surfaces.size() == 1,
        "with several surfaces, a user's sides follow from where it stands: give each user a position");
    for (SurfacePlace surface : surfaces) {
      require(
          grid.correlation() == SurfaceGrid.Correlation.NONE
              || surface.elements() <= IsotropicScatter.MAX_ELEMENTS,
          "correlated fading takes at most "
              + IsotropicScatter.MAX_ELEMENTS
              + " elements: use fewer, or read such channels from a file");
      require(
          baseStation.distanceTo(surface.centre()) >= MIN_DISTANCE,
          "the base station and the surface are in the same place: move one of them");
      require(
          placed || Math.abs(surface.tilt()) < 90,
          "the users' half-circles would lie in the plane of a flat surface: give each user a position");
    }
  }

  /** One unturned surface, plane waves, and users with one antenna. */
  public Scene(
      ChannelShape shape,
      Position baseStation,
      Position surface,
      SurfaceGrid grid,
      List<UserArea> users,
      Link toSurface,
      Link toUsers,
      Optional<Link> direct) {
    this(
        shape,
        baseStation,
        List.of(new SurfacePlace(surface, shape.elements(), 0, 0)),
        grid,
        users,
        1,
        toSurface,
        toUsers,
        direct,
        Waves.STANDARD);
  }

  /** The paper's surface, with each user on a half-circle of so many metres around it. */
  public Scene(
      ChannelShape shape,
      Position baseStation,
      Position surface,
      List<Double> userDistances,
      Link toSurface,
      Link toUsers,
      Optional<Link> direct) {
    this(
        shape,
        baseStation,
        surface,
        SurfaceGrid.STANDARD,
        userDistances.stream().<UserArea>map(UserArea.HalfCircle::new).toList(),
        toSurface,
        toUsers,
        direct);
  }

  /** The centre of the first surface. */
  public Position surface() {
    return surfaces.get(0).centre();
  }

  /** Each user's metres from the first surface; for a disc, its centre's. */
  public List<Double> userDistances() {
    return users.stream()
        .map(
            user ->
                user instanceof UserArea.Disc disc
                    ? surface().distanceTo(disc.centre())
                    : ((UserArea.HalfCircle) user).radius())
        .toList();
  }

  /** Whether this user is in front of the first surface: at the larger y, unless that is turned. */
  public boolean isTowardsLargerY(int user) {
    return transmits(0, user) == (surfaces.get(0).depthOf(baseStation) <= 0);
  }

  /** Whether this user is on the T side of this surface. */
  public boolean transmits(int surface, int user) {
    if (surface > 0 && users.get(user) instanceof UserArea.Disc disc) {
      return surfaces.get(surface).parts(baseStation, disc.centre());
    }
    return user < shape.transmissionUsers();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
