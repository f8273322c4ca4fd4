package dev.starris.jobs.summary;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What a {@link Pass} finds: all that the summary and the report need of the rows. */
public final class Aggregates {
  private final Map<String, PointSummary> byPoint = new HashMap<>();
  private final Map<PointPair, PairedDifference> differences = new HashMap<>();

  /** By the ids of the points that have rows. */
  public Map<String, PointSummary> points() {
    return Collections.unmodifiableMap(byPoint);
  }

  /** Empty if the two have no realization on which both have a design. */
  public Optional<PairedDifference> difference(PointPair pair) {
    return Optional.ofNullable(differences.get(pair));
  }

  /** By the points' ids, for those of the pairs whose reference can adjust their point's mean. */
  public Map<String, AdjustedMean> adjustedMeans(List<PointPair> pairs) {
    Map<String, AdjustedMean> means = new HashMap<>();
    for (PointPair pair : pairs) {
      difference(pair)
          .flatMap(
              shared -> AdjustedMean.of(summary(pair.point()), summary(pair.reference()), shared))
          .ifPresent(mean -> means.put(pair.point(), mean));
    }
    return means;
  }

  private PointSummary summary(String point) {
    return Objects.requireNonNull(byPoint.get(point));
  }

  /** Adds what was found in other tallies, and returns this. */
  public Aggregates merge(Aggregates other) {
    byPoint.putAll(other.byPoint);
    add(other.differences);
    return this;
  }

  void put(String point, PointSummary summary) {
    byPoint.put(point, summary);
  }

  void add(Map<PointPair, PairedDifference> more) {
    more.forEach((pair, part) -> differences.merge(pair, part, PairedDifference::merge));
  }
}
