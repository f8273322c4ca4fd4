package dev.starris.datasets.mapping;

import java.util.List;

/**
 * How to read a file as channels.
 *
 * @param cascaded if it names any variables, they are read in place of g and v
 * @param sides one for each user; empty if v or cascaded names two variables, the T users' and then
 *     the R users', of which one may hold no users
 * @param userAntennas so many consecutive rows of v and d are one user
 */
public record Mapping(
    HopMapping g,
    HopMapping v,
    HopMapping d,
    HopMapping cascaded,
    List<UserSide> sides,
    int userAntennas) {
  /** The variable that divides the elements among several surfaces, if a file has it. */
  public static final String SURFACE_TABLE = "surface_table";

  public static final Mapping STANDARD =
      new Mapping(
          HopMapping.standard(Hop.G),
          HopMapping.standard(Hop.V),
          HopMapping.standard(Hop.D),
          List.of());

  public Mapping {
    sides = List.copyOf(sides);
  }

  /** A mapping for users with one antenna. */
  public Mapping(
      HopMapping g, HopMapping v, HopMapping d, HopMapping cascaded, List<UserSide> sides) {
    this(g, v, d, cascaded, sides, 1);
  }

  /** A mapping for a file that holds G and v apart. */
  public Mapping(HopMapping g, HopMapping v, HopMapping d, List<UserSide> sides) {
    this(g, v, d, HopMapping.standard(Hop.CASCADED), sides);
  }

  public HopMapping of(Hop hop) {
    return switch (hop) {
      case G -> g;
      case V -> v;
      case D -> d;
      case CASCADED -> cascaded;
    };
  }

  public boolean isCascaded() {
    return !cascaded.variables().isEmpty();
  }

  /** The hop whose variables list the users. */
  public Hop usersHop() {
    return isCascaded() ? Hop.CASCADED : Hop.V;
  }
}
