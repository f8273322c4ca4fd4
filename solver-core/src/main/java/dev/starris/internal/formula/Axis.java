package dev.starris.internal.formula;

/** What a formula has one value for. */
public enum Axis {
  SINGLE("row"),
  USER("user"),
  ANTENNA("antenna"),
  LISTENER("receiver that is not a user"),
  HARVESTER("harvester");

  final String each;

  Axis(String each) {
    this.each = each;
  }
}
