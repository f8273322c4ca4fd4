package dev.starris.internal.cascade;

import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;

/** The sizes of a problem: all that a workspace depends on. */
public record Shape(
    int elements,
    int antennas,
    int users,
    int transmissionUsers,
    boolean directLinks,
    Traffic traffic) {
  /** Side 0 transmits and side 1 reflects. */
  public static final int SIDES = 2;

  public static Shape of(Channel channel, Demand demand) {
    return new Shape(
        channel.elements(),
        channel.antennas(),
        channel.users(),
        channel.transmissionUsers(),
        channel.d().isPresent(),
        demand.traffic());
  }

  /** One user alone, as in a slot of time switching. It counts as a T user. */
  public Shape alone() {
    return new Shape(elements, antennas, 1, 1, directLinks, Traffic.UNICAST);
  }

  public int side(int user) {
    return user < transmissionUsers ? 0 : 1;
  }

  public int beams() {
    return traffic == Traffic.UNICAST ? users : 1;
  }

  /** The paths to a user: the elements, then the direct link if there is one. */
  public int paths() {
    return directLinks ? elements + 1 : elements;
  }

  /** The side that an element of a conventional surface serves. */
  public int conventionalSide(int element) {
    return element < elements / 2 ? 0 : 1;
  }

  /** Whether a path can reach a side under the scheme. */
  public boolean reaches(Scheme scheme, int path, int side) {
    return scheme != Scheme.CONVENTIONAL || path == elements || conventionalSide(path) == side;
  }
}
