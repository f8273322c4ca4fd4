package dev.starris.datasets.file;

import java.util.List;

/**
 * The orders in which a file may hold each link's axes, the preferred first. The letters are S for
 * realizations, M for elements, N for antennas and U for a side's users. An axis that is left out
 * has length 1.
 */
record Layout(List<String> toSurface, List<String> toUsers, List<String> direct) {
  static final Layout NUMPY =
      new Layout(
          List.of("SMN", "MN"), List.of("SUM", "SM", "UM", "M"), List.of("SUN", "SN", "UN", "N"));
}
