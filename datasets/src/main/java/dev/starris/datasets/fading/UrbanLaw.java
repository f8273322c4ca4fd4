package dev.starris.datasets.fading;

import java.util.ArrayList;
import java.util.List;

/**
 * The 3GPP's outdoor path loss in urban microcells and macrocells, without shadowing. The first
 * four are from Table 7.4.1-1 of TR 38.901, and the others are the older microcell laws of TR
 * 36.814. A link's higher end counts as the base station, and its lower end as the terminal.
 */
public enum UrbanLaw {
  UMI_LOS,
  UMI_NLOS,
  UMA_LOS,
  UMA_NLOS,
  UMI_LOS_36814,
  UMI_NLOS_36814;

  /** An end below this height is taken to have none, and gets the one that the law assumes. */
  static final double TERMINAL_METRES = 1.5;

  /** The traffic in a street raises the ground that reflects by so much. */
  private static final double ENVIRONMENT_METRES = 1;

  /** The reports round the speed of light. */
  private static final double METRES_PER_NANOSECOND = 0.3;

  private record Path(
      double metres, double ground, double mast, double terminal, double gigahertz) {
    /** Beyond this ground distance, the reflection from the ground makes the loss steeper. */
    double breakpoint() {
      return 4
          * (mast - ENVIRONMENT_METRES)
          * (terminal - ENVIRONMENT_METRES)
          * gigahertz
          / METRES_PER_NANOSECOND;
    }

    double loss(double constant, double perDecade, double perDecadeOfCarrier) {
      return constant
          + perDecade * StrictMath.log10(metres)
          + perDecadeOfCarrier * StrictMath.log10(gigahertz);
    }

    /** The two slopes of TR 38.901, which meet at the breakpoint. */
    double lossInSight(double constant, double perDecade) {
      return ground <= breakpoint()
          ? loss(constant, perDecade, 20)
          : loss(constant, 40, 20)
              - (40 - perDecade)
                  * StrictMath.log10(StrictMath.hypot(breakpoint(), mast - terminal));
    }
  }

  double lossDb(Position from, Position to, double hertz) {
    double higher = Math.max(from.z(), to.z());
    return lossDb(
        new Path(
            Math.max(from.distanceTo(to), Scene.MIN_DISTANCE),
            from.groundDistanceTo(to),
            higher < TERMINAL_METRES ? mastMetres() : higher,
            Math.max(Math.min(from.z(), to.z()), TERMINAL_METRES),
            hertz / 1e9));
  }

  private double lossDb(Path path) {
    double raised = path.terminal() - TERMINAL_METRES;
    return switch (this) {
      case UMI_LOS -> path.lossInSight(32.4, 21);
      case UMA_LOS -> path.lossInSight(28, 22);
      case UMI_NLOS -> Math.max(UMI_LOS.lossDb(path), path.loss(22.4, 35.3, 21.3) - 0.3 * raised);
      case UMA_NLOS -> Math.max(UMA_LOS.lossDb(path), path.loss(13.54, 39.08, 20) - 0.6 * raised);
      case UMI_LOS_36814 ->
          path.metres() < path.breakpoint()
              ? path.loss(28, 22, 20)
              : path.loss(7.8, 40, 2)
                  - 18
                      * StrictMath.log10(
                          (path.mast() - ENVIRONMENT_METRES)
                              * (path.terminal() - ENVIRONMENT_METRES));
      case UMI_NLOS_36814 -> path.loss(22.7, 36.7, 26);
    };
  }

  /** Each respect in which a link lies outside the range that this law was measured in. */
  public List<String> doubts(Span span, double hertz) {
    boolean older = this == UMI_LOS_36814 || this == UMI_NLOS_36814;
    List<String> doubts = new ArrayList<>();
    if (older ? hertz < 2e9 || hertz > 6e9 : hertz < 0.5e9 || hertz > 100e9) {
      doubts.add("a carrier of " + (older ? "2 to 6" : "0.5 to 100") + " GHz");
    }
    int farthest = this == UMI_NLOS_36814 ? 2000 : 5000;
    if (span.leastGround() < 10 - 1e-9 || span.mostGround() > farthest) {
      doubts.add("a ground distance of 10 to " + farthest + " m");
    }
    double lower = Math.min(span.fromZ(), span.toZ());
    boolean usualHeights =
        Math.max(span.fromZ(), span.toZ()) == mastMetres()
            && lower >= TERMINAL_METRES
            && lower <= 22.5;
    // The one law in which the heights play no part.
    if (this != UMI_NLOS_36814 && !usualHeights) {
      doubts.add(
          "one end at z = "
              + mastMetres()
              + " m and the other from 1.5 to "
              + (mastMetres() > 22.5 ? "22.5" : "10")
              + " m");
    }
    return doubts;
  }

  private int mastMetres() {
    return this == UMA_LOS || this == UMA_NLOS ? 25 : 10;
  }
}
