package dev.starris.datasets.fading;

import dev.starris.datasets.ChannelShape;
import java.util.List;
import java.util.Optional;

/**
 * Where everything stands, and how each hop behaves. The base station's array lies along x. The
 * surface lies in an x-z plane, and reflects towards the base station.
 *
 * @param users T users first
 * @param direct the hop from the base station to the users; empty where it is blocked
 */
public record Scene(
    ChannelShape shape,
    Position baseStation,
    Position surface,
    SurfaceGrid grid,
    List<UserArea> users,
    Link toSurface,
    Link toUsers,
    Optional<Link> direct) {
  /** The shortest hop, in metres. */
  public static final double MIN_DISTANCE = 0.01;

  public Scene {
    users = List.copyOf(users);
    if (users.size() != shape.users()) {
      throw new IllegalArgumentException(
          "give one distance or place for each of the " + shape.users() + " users");
    }
    if (grid.correlation() != SurfaceGrid.Correlation.NONE
        && shape.elements() > IsotropicScatter.MAX_ELEMENTS) {
      throw new IllegalArgumentException(
          "correlated fading takes at most "
              + IsotropicScatter.MAX_ELEMENTS
              + " elements: use fewer, or read such channels from a file");
    }
    if (!(baseStation.distanceTo(surface) >= MIN_DISTANCE)) {
      throw new IllegalArgumentException(
          "the base station and the surface are in the same place: move one of them");
    }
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

  /** Each user's metres from the surface; for a disc, its centre's. */
  public List<Double> userDistances() {
    return users.stream()
        .map(
            user ->
                user instanceof UserArea.Disc disc
                    ? surface.distanceTo(disc.centre())
                    : ((UserArea.HalfCircle) user).radius())
        .toList();
  }

  /** Whether this user's side of the surface is the one with the larger y. */
  public boolean isTowardsLargerY(int user) {
    return (user < shape.transmissionUsers()) == (surface.y() >= baseStation.y());
  }
}
