package dev.starris.datasets.fading;

import dev.starris.datasets.ChannelShape;
import java.util.List;
import java.util.Optional;

/**
 * Where everything stands, and how each hop behaves. The base station's array lies along x. The
 * surface lies in an x-z plane, and reflects towards the base station.
 *
 * @param userDistances each user's metres from the surface, T users first
 * @param direct the hop from the base station to the users; empty where it is blocked
 */
public record Scene(
    ChannelShape shape,
    Position baseStation,
    Position surface,
    List<Double> userDistances,
    Link toSurface,
    Link toUsers,
    Optional<Link> direct) {
  /** The shortest hop, in metres. */
  public static final double MIN_DISTANCE = 0.01;

  public Scene {
    userDistances = List.copyOf(userDistances);
    if (userDistances.size() != shape.users()) {
      throw new IllegalArgumentException(
          "give one distance for each of the " + shape.users() + " users");
    }
    if (!(baseStation.distanceTo(surface) >= MIN_DISTANCE)) {
      throw new IllegalArgumentException(
          "the base station and the surface are in the same place: move one of them");
    }
  }
}
