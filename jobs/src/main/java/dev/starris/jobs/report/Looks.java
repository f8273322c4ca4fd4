package dev.starris.jobs.report;

import dev.starris.jobs.figure.Dash;
import dev.starris.jobs.figure.Marker;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Deals out colours, markers and dashes. No two of the first twelve curves share a marker, nor two
 * subjects a dash, so they stay distinct in grey. Further curves differ in how those combine.
 */
final class Looks {
  /** First Okabe and Ito's, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of(
          "D55E00", "0072B2", "009E73", "CC79A7", "333333", "E69F00", "56B4E9", "7B3294", "8C510A",
          "B2182B", "808000", "01665E");

  private static final List<Marker> MARKERS =
      Stream.of(Marker.values()).takeWhile(marker -> marker != Marker.CROSS).toList();

  /** Dots are kept for the bounds. */
  private static final List<Dash> DASHES =
      Stream.of(Dash.values()).filter(dash -> dash != Dash.DOTTED).toList();

  private final Set<Integer> taken;

  /** These slots have their owners already. */
  Looks(Collection<Integer> reserved) {
    taken = new HashSet<>(reserved);
  }

  /** A slot that nobody has yet: from the preferred one on, and else the first. */
  int free(int preferred) {
    return IntStream.concat(
            IntStream.range(preferred, MARKERS.size()), IntStream.iterate(0, next -> next + 1))
        .filter(taken::add)
        .findFirst()
        .orElseThrow();
  }

  static String colour(int slot) {
    return COLOURS.get(slot % COLOURS.size());
  }

  static Marker marker(int slot) {
    return MARKERS.get(slot % MARKERS.size());
  }

  /** Each time that the markers start again, the dashes move on by one. */
  static Dash dash(int slot, int markerSlot) {
    return DASHES.get((slot + markerSlot / MARKERS.size()) % DASHES.size());
  }
}
