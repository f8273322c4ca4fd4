package dev.starris.jobs.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One curve.
 *
 * @param colour as six hexadecimal digits
 */
public record Series(
    String name, String colour, Marker marker, Joint joint, Dash dash, List<Sample> samples) {
  private static final int MAX_MARKERS = 25;

  /** More steps than these cannot be seen, and would slow TeX down. */
  private static final int MAX_STEPS = 80;

  /** Joined gives a line with a band, and else there are separate markers with error bars. */
  public Series(
      String name, String colour, Marker marker, boolean joined, Dash dash, List<Sample> samples) {
    this(name, colour, marker, joined ? Joint.STRAIGHT : Joint.NONE, dash, samples);
  }

  public Series(String name, String colour, Marker marker, boolean joined, List<Sample> samples) {
    this(name, colour, marker, joined, Dash.SOLID, samples);
  }

  /** How the line gets from one sample to the next. */
  public enum Joint {
    NONE,
    STRAIGHT,
    RISE_FIRST,
    RUN_FIRST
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

    private Sample unmarkedAt(double other) {
      return new Sample(other, y, low, high, Mark.NONE);
    }
  }

  public boolean joined() {
    return joint != Joint.NONE;
  }

  public Series named(String other) {
    return new Series(other, colour, marker, joint, dash, samples);
  }

  /** As a staircase, which changes its height just after one sample or else at the next. */
  public Series inSteps(boolean risesFirst) {
    return new Series(
        name, colour, marker, risesFirst ? Joint.RISE_FIRST : Joint.RUN_FIRST, dash, samples);
  }

  public Series withoutIntervals() {
    return with(
        samples.stream()
            .map(it -> new Sample(it.x, it.y, Double.NaN, Double.NaN, it.mark, it.ringed))
            .toList());
  }

  /** With straight joints only, a gap wherever a value has no place, and no marker off the plot. */
  Series on(Scale x, Scale y) {
    List<Sample> placed = new ArrayList<>();
    for (Sample it : corners()) {
      if (x.places(it.x)) {
        boolean inside = x.holds(it.x) && y.holds(it.y);
        double value = y.places(it.y) ? it.y : Double.NaN;
        placed.add(
            new Sample(
                it.x,
                value,
                it.low,
                it.high,
                inside || Double.isNaN(value) ? it.mark : Mark.NONE,
                inside && it.ringed));
      }
    }
    return new Series(name, colour, marker, joined(), dash, placed);
  }

  /**
   * A long staircase becomes a line through some of its samples, with all of those in its tails.
   */
  private List<Sample> corners() {
    int count = samples.size();
    if (joint == Joint.NONE || joint == Joint.STRAIGHT) {
      return samples;
    }
    if (count > MAX_STEPS) {
      int stride = count / MAX_STEPS + 1;
      return IntStream.range(0, count)
          .filter(
              i ->
                  i % stride == 0
                      || Math.min(i, count - i) < MAX_STEPS / 4
                      || samples.get(i).mark != Mark.NONE)
          .mapToObj(samples::get)
          .toList();
    }
    List<Sample> corners = new ArrayList<>(samples.subList(0, Math.min(1, count)));
    for (int i = 1; i < count; i++) {
      Sample before = samples.get(i - 1);
      Sample next = samples.get(i);
      corners.add(
          joint == Joint.RISE_FIRST ? next.unmarkedAt(before.x) : before.unmarkedAt(next.x));
      corners.add(next);
    }
    return corners;
  }

  private Series with(List<Sample> others) {
    return new Series(name, colour, marker, joint, dash, others);
  }

  /** The stretches of the line, which breaks where a value is missing. */
  List<List<Sample>> lines() {
    return joined() ? stretches(false) : List.of();
  }

  /** The stretches of the band. One with a single sample is drawn as an error bar. */
  List<List<Sample>> bands() {
    return joined()
        ? stretches(true)
        : samples.stream().filter(Sample::hasInterval).map(List::of).toList();
  }

  /** A dense line gets only some of its markers, but each that starts a line or a filled run. */
  List<Sample> marked() {
    List<Sample> all = samples.stream().filter(sample -> sample.mark() != Mark.NONE).toList();
    int stride = joined() ? Math.floorDiv(all.size() - 1, MAX_MARKERS) + 1 : 1;
    return IntStream.range(0, all.size())
        .filter(
            i ->
                i % stride == 0
                    || (all.get(i).filled() && !all.get(i - 1).filled())
                    || !all.get(i - 1).exists())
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
