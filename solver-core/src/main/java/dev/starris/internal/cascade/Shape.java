package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Access;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Scheme;
import dev.starris.model.Traffic;

/** The sizes of a problem that has closed forms: all that a workspace depends on. */
public record Shape(
    int elements,
    int antennas,
    int users,
    int transmissionUsers,
    boolean directLinks,
    Traffic traffic,
    Target target,
    boolean noma) {
  /** The objectives that have closed forms. */
  public enum Target {
    POWER,
    SUM_RATE,
    MIN_RATE
  }

  /** Side 0 transmits and side 1 reflects. Users who are all on one side count as T users. */
  public static final int SIDES = 2;

  public static Shape of(Channel channel, Demand demand) {
    return new Shape(
        channel.elements(),
        channel.antennas(),
        channel.users(),
        channel.transmissionUsers() > 0 ? channel.transmissionUsers() : channel.users(),
        channel.d().isPresent(),
        demand.traffic(),
        Target.valueOf(demand.objective().name()),
        channel.users() > 1 && demand.access() == Access.NOMA);
  }

  /** One user alone, as in a slot of time switching. */
  public Shape alone() {
    return new Shape(elements, antennas, 1, 1, directLinks, Traffic.UNICAST, Target.POWER, false);
  }

  /** The number of sides that have users. */
  public int sides() {
    return transmissionUsers == users ? 1 : SIDES;
  }

  public int side(int user) {
    return user < transmissionUsers ? 0 : 1;
  }

  public int beams() {
    return traffic == Traffic.UNICAST ? users : 1;
  }

  /** Whether more than two users each have a beam, and take the others' beams for noise. */
  public boolean manyBeams() {
    return beams() > 2 && !noma;
  }

  /** A matrix with a row of N for each beam. */
  public Matrix newBeams() {
    return Matrix.complex(beams(), antennas);
  }

  /** The paths to a user: the elements, then the direct link if there is one. */
  public int paths() {
    return directLinks ? elements + 1 : elements;
  }

  /** The side that an element of a conventional surface serves. */
  public int conventionalSide(int element) {
    return sides() == 1 || element < elements / 2 ? 0 : 1;
  }

  /** Whether a path can reach a side under the scheme. */
  public boolean reaches(Scheme scheme, int path, int side) {
    return scheme != Scheme.CONVENTIONAL || path == elements || conventionalSide(path) == side;
  }
}
