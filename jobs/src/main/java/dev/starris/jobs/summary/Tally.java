package dev.starris.jobs.summary;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What some rows come to before they are paired: sums for each point, and the values to pair. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  /** The classes that one of these adds to {@link PointStatistics#PARTS}. */
  public static final List<Class<?>> PARTS =
      List.of(Tally.class, BlockPiece.class, int[].class, double[].class);

  /** A prime, so that the first blocks of the groups fall into different shares. */
  private static final long GROUP_STRIDE = 1_000_003;

  private final HashMap<String, PointStatistics> byPoint = new HashMap<>();
  private final ArrayList<BlockPiece> pieces = new ArrayList<>();

  /** By the points' ids. */
  public Map<String, PointStatistics> statistics() {
    return byPoint;
  }

  List<BlockPiece> pieces() {
    return pieces;
  }

  /** Adds the other's rows to these. The other must not be used again. */
  public void addAll(Tally other) {
    other.byPoint.forEach((point, part) -> byPoint.merge(point, part, PointStatistics::merge));
    pieces.addAll(other.pieces);
  }

  /**
   * Deals this tally out into numbered shares. A point or a block falls into the same share from
   * any tally, so that each share can be finished by itself.
   */
  public Map<Integer, Tally> split(int count) {
    Map<Integer, Tally> shares = new HashMap<>();
    Function<Long, Tally> share =
        hash -> shares.computeIfAbsent(Math.floorMod(hash, count), first -> new Tally());
    byPoint.forEach((point, part) -> share.apply((long) point.hashCode()).byPoint.put(point, part));
    pieces.forEach(it -> share.apply(it.group() * GROUP_STRIDE + it.block()).pieces.add(it));
    return shares;
  }
}
