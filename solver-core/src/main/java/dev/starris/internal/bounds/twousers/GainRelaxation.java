package dev.starris.internal.bounds.twousers;

import java.util.List;

/**
 * A convex set that holds the gains of some surfaces, known through its extent in any direction. It
 * has a present point, which tells it where to look.
 */
interface GainRelaxation {
  /** A relaxation for all surfaces of a scheme, at a design whose a and b are its units. */
  record Start(GainRelaxation relaxation, Gains design) {}

  /** A proven limit on direction · gains. It is tight if the present point is the farthest. */
  double limit(Gains direction);

  /** Moves towards the farthest point in a direction, and returns the gains reached. */
  Gains farthest(Gains direction);

  /**
   * Moves towards the point of the least power, starting from the gains given. A relaxation that
   * splits should descend on the power itself, as its parts get too few cuts to find that point.
   */
  default Gains cheapest(GainPower power, Gains near) {
    return farthest(power.downhill(near));
  }

  /** The relative precision to which the least power over this set is worth finding. */
  double precision();

  /** Tighter relaxations that together hold the same surfaces; none if there is no way to split. */
  default List<GainRelaxation> parts() {
    return List.of();
  }
}
