package dev.starris.jobs.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One curve.
 *
 * @param colour as six hexadecimal digits
 * @param joined true for a line with a band, false for separate markers with error bars
 */
public record Series(
    String name, String colour, Marker marker, boolean joined, List<Sample> samples) {
  private static final int MOST_MARKERS = 25;

  /**
   * A value with its interval. What does not exist is NaN, and an interval without a low end has
   * negative infinity there.
   *
   * @param hollow whether its marker is drawn as an outline
   */
  public record Sample(double x, double y, double low, double high, boolean hollow) {
    public static Sample exact(double x, double y) {
      return new Sample(x, y, Double.NaN, Double.NaN, false);
    }

    boolean exists() {
      return !Double.isNaN(y);
    }

    boolean hasInterval() {
      return exists() && !Double.isNaN(high);
    }
  }

  /** The stretches of the line, which breaks where a value is missing. */
  List<List<Sample>> lines() {
    return joined ? stretches(false) : List.of();
  }

  /** The stretches of the band. One with a single sample is drawn as an error bar. */
  List<List<Sample>> bands() {
    return joined
        ? stretches(true)
        : samples.stream().filter(Sample::hasInterval).map(List::of).toList();
  }

  /** A dense line gets only some of its markers, but every hollow or isolated one. */
  List<Sample> marked() {
    int stride = joined ? Math.floorDiv(samples.size() - 1, MOST_MARKERS) + 1 : 1;
    return IntStream.range(0, samples.size())
        .filter(i -> i % stride == 0 || samples.get(i).hollow() || !samples.get(i - 1).exists())
        .mapToObj(samples::get)
        .filter(Sample::exists)
        .toList();
  }

  private List<List<Sample>> stretches(boolean needInterval) {
    List<List<Sample>> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= samples.size(); i++) {
      if (i == samples.size()
          || !(needInterval ? samples.get(i).hasInterval() : samples.get(i).exists())) {
        if (i > start) {
          stretches.add(samples.subList(start, i));
        }
        start = i + 1;
      }
    }
    return stretches;
  }
}
