package dev.starris.jobs.store.read;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A set of rows: for each point's id, its realizations. It grows in place. */
public final class Coverage {
  private final TreeMap<String, Ranges> byPoint = new TreeMap<>();

  /** Reads the form of {@link #text()}. */
  public static Coverage parse(String text) {
    Coverage coverage = new Coverage();
    for (String line : text.lines().toList()) {
      int space = line.lastIndexOf(' ');
      coverage.add(line.substring(0, space), Ranges.parse(line.substring(space + 1)));
    }
    return coverage;
  }

  public void add(String point, Ranges realizations) {
    if (!realizations.isEmpty()) {
      byPoint.merge(point, realizations, Ranges::plus);
    }
  }

  public void addAll(Coverage other) {
    other.byPoint.forEach(this::add);
  }

  public Coverage minus(Coverage other) {
    Coverage left = new Coverage();
    byPoint.forEach((point, realizations) -> left.add(point, realizations.minus(other.of(point))));
    return left;
  }

  public Ranges of(String point) {
    return byPoint.getOrDefault(point, Ranges.NONE);
  }

  public Set<String> points() {
    return Set.copyOf(byPoint.keySet());
  }

  public long rows() {
    return byPoint.values().stream().mapToLong(Ranges::count).sum();
  }

  public boolean overlaps(Coverage other) {
    for (Map.Entry<String, Ranges> entry : other.byPoint.entrySet()) {
      if (!entry.getValue().minus(of(entry.getKey())).equals(entry.getValue())) {
        return true;
      }
    }
    return false;
  }

  /** The form in a file's footer: a line for each point, with its id, a space and its ranges. */
  public String text() {
    return byPoint.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue().text())
        .collect(Collectors.joining("\n"));
  }
}
