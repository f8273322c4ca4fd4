package dev.starris.datasets.mapping;

import java.util.List;
import java.util.Locale;

/** The three kinds of link in a channel. */
public enum Hop {
  /** Base station to surface. */
  G('M', 'N', List.of("G")),
  /** Surface to users. */
  V('U', 'M', List.of("v_t", "v_r")),
  /** Base station to users. */
  D('U', 'N', List.of("d_t", "d_r"));

  private final char rowAxis;
  private final char columnAxis;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> standardNames;

  Hop(char rowAxis, char columnAxis, List<String> standardNames) {
    this.rowAxis = rowAxis;
    this.columnAxis = columnAxis;
    this.standardNames = standardNames;
  }

  public char rowAxis() {
    return rowAxis;
  }

  public char columnAxis() {
    return columnAxis;
  }

  public List<String> standardNames() {
    return standardNames;
  }

  /** The letters of its three axes. */
  public String letters() {
    return "S" + rowAxis + columnAxis;
  }

  /** The group of study keys that maps it. */
  public String key() {
    return "channels." + name().toLowerCase(Locale.ROOT);
  }
}
