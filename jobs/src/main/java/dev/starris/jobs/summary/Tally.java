package dev.starris.jobs.summary;

import java.io.Serializable;

/** What some rows come to. Tallies of one key merge in any order, with the same result. */
public sealed interface Tally extends Serializable permits PointStatistics, PairedValues {
  /** Adds the rows of another tally of the same key, and returns this. */
  Tally merge(Tally other);
}
