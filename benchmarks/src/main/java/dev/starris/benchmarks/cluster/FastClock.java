package dev.starris.benchmarks.cluster;

/** Simulated time. The scheduler's own work is not sped up, and so weighs that much more. */
final class FastClock {
  static final int SPEED = 12;

  private static final long ORIGIN = System.nanoTime();

  private FastClock() {}

  static long nanos() {
    return SPEED * (System.nanoTime() - ORIGIN);
  }

  static long realNanos(double seconds) {
    return (long) (seconds * 1e9 / SPEED);
  }
}
