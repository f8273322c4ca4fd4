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
    String name, String colour, Marker marker, boolean joined, Dash dash, List<Sample> samples) {
  private static final int MAX_MARKERS = 25;

  public Series(String name, String colour, Marker marker, boolean joined, List<Sample> samples) {
    this(name, colour, marker, joined, Dash.SOLID, samples);
  }

  /** How a sample's marker is drawn. An open one lets all below it show through. */
  public enum Mark {
    OPEN,
    FILLED,
    NONE
  }

  /**
   * A value with its interval. What does not exist is NaN, and an interval without a low end has
   * negative infinity there.
   *
   * @param ringed whether a ring around its marker calls the value into doubt
   */
  public record Sample(double x, double y, double low, double high, Mark mark, boolean ringed) {
    public Sample(double x, double y, double low, double high, Mark mark) {
      this(x, y, low, high, mark, false);
    }

    public static Sample exact(double x, double y, Mark mark) {
      return new Sample(x, y, Double.NaN, Double.NaN, mark);
    }

    boolean filled() {
      return mark == Mark.FILLED;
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

  /** A dense line gets only some of its markers, but every filled or isolated one. */
  List<Sample> marked() {
    List<Sample> all = samples.stream().filter(sample -> sample.mark() != Mark.NONE).toList();
    int stride = joined ? Math.floorDiv(all.size() - 1, MAX_MARKERS) + 1 : 1;
    return IntStream.range(0, all.size())
        .filter(i -> i % stride == 0 || all.get(i).filled() || !all.get(i - 1).exists())
        .mapToObj(all::get)
        .filter(Sample::exists)
        .toList();
  }

  List<Sample> ringed() {
    return samples.stream().filter(sample -> sample.exists() && sample.ringed()).toList();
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
