package dev.starris.jobs.summary;

import dev.starris.jobs.row.RowStatus;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Counts the reasons of one point's rows. A user's program can give endlessly many, so only the
 * shortest are kept. Unlike keeping the commonest so far, that is the same in any order of the
 * rows.
 */
public final class Reasons implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_KINDS = 32;
  private static final Comparator<String> SHORTEST =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private final HashMap<String, Reason> byKind = new HashMap<>();

  /** Of the rows with this status at all these points. */
  public static Optional<Reason> commonest(RowStatus status, Collection<PointSummary> points) {
    return points.stream()
        .flatMap(point -> point.reasons().stream())
        .filter(reason -> reason.status() == status)
        .collect(Collectors.toMap(Reason::kind, reason -> reason, Reason::plus))
        .values()
        .stream()
        .max(Comparator.comparingLong(Reason::rows).thenComparing(Reason::example));
  }

  void add(Reason reason) {
    byKind.merge(reason.kind(), reason, Reason::plus);
    if (byKind.size() > MAX_KINDS) {
      byKind.remove(Collections.max(byKind.keySet(), SHORTEST));
    }
  }

  List<Reason> all() {
    return byKind.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
