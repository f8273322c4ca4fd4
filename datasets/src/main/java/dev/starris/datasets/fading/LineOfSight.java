package dev.starris.datasets.fading;

import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.ZMatrixRMaj;

/**
 * The phases of each link's line of sight, as entries of modulus 1. A path of d wavelengths turns
 * the signal by −2πd. G holds that turn, while v and d, which a user conjugates, hold its opposite.
 * Only random directions use the generator.
 */
interface LineOfSight {
  static LineOfSight in(Scene scene) {
    return scene.waves().front() == Waves.Front.SPHERICAL
        ? new SphericalWaves(scene)
        : new PlaneWaves(scene);
  }

  /** A row for each element, and a column for each antenna of the base station. */
  ZMatrixRMaj toSurface(SurfacePlace surface, UniformRandomProvider random);

  /** A row for each antenna of the user, and a column for each element. */
  ZMatrixRMaj fromSurface(SurfacePlace surface, UserPlace user, UniformRandomProvider random);

  /** A row for each antenna of the user, and a column for each of the base station. */
  ZMatrixRMaj direct(Position user, UniformRandomProvider random);
}
