package dev.starris.datasets.mapping;

import java.util.List;
import java.util.Locale;

/** The kinds of link that a file can hold. */
public enum Hop {
  /** Base station to surface. */
  G("SMN", "MNS", List.of("G")),
  /** Surface to users. */
  V("SUM", "MUS", List.of("v_t", "v_r")),
  /** Base station to users. */
  D("SUN", "NUS", List.of("d_t", "d_r")),
  /** Base station to users through each element: {@code diag(conj v) G}, in place of G and V. */
  CASCADED("SUMN", "MNUS", List.of());

  private final String letters;
  private final String matlabLetters;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> standardNames;

  Hop(String letters, String matlabLetters, List<String> standardNames) {
    this.letters = letters;
    this.matlabLetters = matlabLetters;
    this.standardNames = standardNames;
  }

  public List<String> standardNames() {
    return standardNames;
  }

  /** The letters of its axes, in NumPy's standard order. */
  public String letters() {
    return letters;
  }

  String matlabLetters() {
    return matlabLetters;
  }

  boolean has(char axis) {
    return letters.indexOf(axis) >= 0;
  }

  /**
   * Whether a variable of this name is expected in the standard order. A field of a struct goes by
   * its last word. Cascaded channels have no other hop to tell their order by.
   */
  boolean hasStandardOrder(String name) {
    return standardNames.isEmpty()
        || standardNames.contains(name.substring(name.lastIndexOf('.') + 1));
  }

  /** The group of study keys that maps it. */
  public String key() {
    return "channels." + name().toLowerCase(Locale.ROOT);
  }
}
