package dev.starris.datasets;

import dev.starris.model.Channel;

/** Channel realizations in any order. Safe to share between threads. */
@FunctionalInterface
public interface ChannelSource {
  /** The realization with this index, from 0. The same index always gives the same channel. */
  Channel realization(long index);
}
