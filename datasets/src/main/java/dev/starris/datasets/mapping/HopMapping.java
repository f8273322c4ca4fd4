package dev.starris.datasets.mapping;

import java.util.List;

/**
 * Where a file holds one kind of link.
 *
 * @param variables their users follow one another
 * @param axes a letter for each axis; empty to have it inferred
 * @param gainDb a power gain to apply
 */
public record HopMapping(List<String> variables, String axes, boolean conjugate, double gainDb) {
  public HopMapping {
    variables = List.copyOf(variables);
  }

  public static HopMapping standard(Hop hop) {
    return new HopMapping(hop.standardNames(), "", false, 0);
  }
}
