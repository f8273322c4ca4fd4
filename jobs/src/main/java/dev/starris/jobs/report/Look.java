package dev.starris.jobs.report;

import dev.starris.jobs.figure.Marker;
import dev.starris.jobs.figure.Series;
import dev.starris.model.Scheme;
import java.util.List;

/** A scheme's name, colour and marker, the same in every plot. */
record Look(String name, String colour, Marker marker) {
  /** The colours are Okabe and Ito's, which colour-blind readers can tell apart. */
  static Look of(Scheme scheme) {
    return switch (scheme) {
      case ES -> new Look("ES", "D55E00", Marker.CIRCLE);
      case MS -> new Look("MS", "0072B2", Marker.SQUARE);
      case TS -> new Look("TS", "009E73", Marker.TRIANGLE);
      case UES -> new Look("UES", "CC79A7", Marker.DIAMOND);
      case CONVENTIONAL -> new Look("Conventional", "333333", Marker.WEDGE);
    };
  }

  Series series(boolean joined, List<Series.Sample> samples) {
    return new Series(name, colour, marker, joined, samples);
  }
}
