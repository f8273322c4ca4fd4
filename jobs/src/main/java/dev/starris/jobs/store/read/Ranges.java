package dev.starris.jobs.store.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A set of realizations, as sorted ranges that neither overlap nor touch. */
public record Ranges(List<Range> parts) {
  public static final Ranges NONE = new Ranges(List.of());

  /** The realizations from {@code from} up to, but without, {@code to}. */
  public record Range(int from, int to) {
    public Range {
      if (from < 0 || to < from) {
        throw new IllegalArgumentException("not a range of realizations: " + from + "-" + to);
      }
    }
  }

  /** The union of ranges in any order. */
  public Ranges {
    List<Range> joined = new ArrayList<>();
    for (Range next : parts.stream().sorted(Comparator.comparingInt(Range::from)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && next.from <= joined.get(last).to) {
        Range previous = joined.get(last);
        joined.set(last, new Range(previous.from, Math.max(previous.to, next.to)));
      } else if (next.from < next.to) {
        joined.add(next);
      }
    }
    parts = List.copyOf(joined);
  }

  public static Ranges of(int from, int to) {
    return new Ranges(List.of(new Range(from, to)));
  }

  /** Reads the form of {@link #text()}. */
  static Ranges parse(String text) {
    List<Range> parts = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      int dash = part.indexOf('-');
      int first = Integer.parseInt(part.substring(0, dash));
      parts.add(new Range(first, Integer.parseInt(part.substring(dash + 1)) + 1));
    }
    return new Ranges(parts);
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public boolean contains(int realization) {
    int found =
        Collections.binarySearch(
            parts, new Range(realization, realization), Comparator.comparingInt(Range::from));
    int last = found >= 0 ? found : -found - 2;
    return last >= 0 && realization < parts.get(last).to;
  }

  /** One more than the highest realization; 0 if there is none. */
  public int end() {
    return parts.isEmpty() ? 0 : parts.get(parts.size() - 1).to;
  }

  public long count() {
    return parts.stream().mapToLong(range -> range.to - range.from).sum();
  }

  public Ranges plus(Ranges other) {
    return new Ranges(Stream.concat(parts.stream(), other.parts.stream()).toList());
  }

  public Ranges minus(Ranges other) {
    List<Range> left = new ArrayList<>();
    List<Range> holes = other.parts;
    int first = 0;
    for (Range range : parts) {
      int from = range.from;
      while (first < holes.size() && holes.get(first).to <= from) {
        first++;
      }
      for (int i = first; i < holes.size() && holes.get(i).from < range.to; i++) {
        left.add(new Range(from, Math.max(from, holes.get(i).from)));
        from = Math.min(holes.get(i).to, range.to);
      }
      left.add(new Range(from, range.to));
    }
    return new Ranges(left);
  }

  /** The stored form, with both ends included: {@code 0-99,200-200}. */
  String text() {
    return parts.stream()
        .map(range -> range.from + "-" + (range.to - 1))
        .collect(Collectors.joining(","));
  }
}
