package dev.starris.internal.formula;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a formula may say of a design. Rates are in bit/s/Hz, and powers in W. */
public enum Quantity {
  RATE(Axis.USER),
  SINR(Axis.USER),
  BEAM_POWER(Axis.USER),
  LEAK(Axis.USER),
  ANTENNA_POWER(Axis.ANTENNA),
  RECEIVED(Axis.LISTENER),
  POWER(Axis.SINGLE),
  ELEMENTS(Axis.SINGLE),
  ANTENNAS(Axis.SINGLE),
  // A study's own names hide those from here on, so a new quantity breaks no study.
  WEIGHT(Axis.USER),
  COMMON_RATE(Axis.USER),
  HARVESTED(Axis.HARVESTER),
  CONSUMED(Axis.SINGLE);

  final Axis axis;

  Quantity(Axis axis) {
    this.axis = axis;
  }

  /** As it is written in a formula. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isReserved() {
    return compareTo(WEIGHT) < 0;
  }

  static Optional<Quantity> named(String word) {
    return Stream.of(values()).filter(quantity -> quantity.word().equals(word)).findAny();
  }
}
