package dev.starris.internal.aim;

/** A value on a {@link Tape} that has its own rule. It may read the values before it. */
public interface Step {
  double value();

  /** Passes the slope in its value on to what it read. It is called also when the slope is 0. */
  void pullBack(double slope);

  /** About how much its value changes when the design changes by its own size. */
  default double size(double value) {
    return Math.abs(value);
  }
}
