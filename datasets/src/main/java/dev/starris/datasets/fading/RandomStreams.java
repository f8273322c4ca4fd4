package dev.starris.datasets.fading;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A generator of its own for each link of each realization. So no realization depends on another,
 * and more users, more elements or a direct link leave the draws of the rest as they were.
 */
record RandomStreams(long seed) {
  UniformRandomProvider of(long realization, int link) {
    long key = mix(mix(seed) + link);
    long state = mix(key + realization);
    return new XoRoShiRo128PlusPlus(state, mix(state ^ key));
  }

  /** So many independent draws with mean 0 and variance 1. */
  static double[] normals(UniformRandomProvider random, int count) {
    ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] draws = new double[count];
    for (int i = 0; i < count; i++) {
      draws[i] = normal.sample();
    }
    return draws;
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }
}
