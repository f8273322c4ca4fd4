package dev.starris.internal.bounds;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;

/**
 * A convex set that holds the gains of every surface, known through its extent in any direction.
 */
interface GainRelaxation {
  /**
   * Starts at a surface with the channels h, whose a and b become the units, and returns its gains.
   */
  Gains startAt(Coefficients surface, Matrix h);

  /** A proven limit on direction · gains. It is tight if the present point is the farthest. */
  double limit(Gains direction);

  /** Moves towards the farthest point in a direction, and returns the gains reached. */
  Gains farthest(Gains direction);

  /** The relative precision to which the least power over this set is worth finding. */
  double precision();
}
