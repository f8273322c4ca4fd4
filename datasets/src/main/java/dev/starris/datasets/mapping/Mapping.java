package dev.starris.datasets.mapping;

import java.util.List;

/**
 * How to read a file as channels.
 *
 * @param sides one for each user; empty if v has two variables, the T users' and the R users'
 */
public record Mapping(HopMapping g, HopMapping v, HopMapping d, List<UserSide> sides) {
  public static final Mapping STANDARD =
      new Mapping(
          HopMapping.standard(Hop.G),
          HopMapping.standard(Hop.V),
          HopMapping.standard(Hop.D),
          List.of());

  public Mapping {
    sides = List.copyOf(sides);
  }

  public HopMapping of(Hop hop) {
    return switch (hop) {
      case G -> g;
      case V -> v;
      case D -> d;
    };
  }
}
