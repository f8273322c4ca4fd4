package dev.starris.jobs.figure;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An axis: its title, its range and its ticks. */
public record Scale(String title, Kind kind, double min, double max, List<Tick> ticks) {
  private static final int MAX_STEPS = 10;
  private static final int MAX_VALUE_TICKS = 11;
  private static final double MARGIN = 0.04;

  /** The length of a horizontal axis, in units of its labels' font size. */
  private static final double LENGTH_IN_EMS = 24;

  private static final double ROUNDING = 1e-9;

  /** Values that differ by a smaller share of their size are drawn as one. */
  private static final double SAME = 1e-11;

  private static final int MAX_TICK_LENGTH = 5;

  /** How far beyond its ends an axis places values, in its own lengths. */
  private static final double REACH = 20;

  /** How values are laid out. Words stand at 0, 1, 2 and so on. */
  public enum Kind {
    LINEAR,
    LOGARITHMIC,
    WORDS
  }

  /** A place on the axis, with its label. A minor one has none. */
  public record Tick(double value, String text) {}

  /** A range that holds all the finite values. */
  public static Scale covering(String title, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double margin = high - low > SAME * size ? MARGIN * (high - low) : size > 0 ? size / 10 : 0.5;
    return new Scale(
        title,
        Kind.LINEAR,
        low - margin,
        high + margin,
        roundTicks(low - margin, high + margin, MAX_STEPS));
  }

  /** Whole decades that hold all the positive values. */
  public static Scale decades(String title, DoubleStream values) {
    DoubleSummaryStatistics range =
        values.filter(value -> value > 0).map(Math::log10).summaryStatistics();
    int low = range.getCount() == 0 ? 0 : (int) Math.floor(range.getMin() + ROUNDING);
    int high = range.getCount() == 0 ? 0 : (int) Math.ceil(range.getMax() - ROUNDING);
    return between(title, powerOfTen(Math.min(low, high - 1)), powerOfTen(high), true);
  }

  /** With exactly these ends. */
  public static Scale between(String title, double min, double max, boolean logarithmic) {
    if (logarithmic) {
      return new Scale(title, Kind.LOGARITHMIC, min, max, LogTicks.between(min, max));
    }
    Scale scale = new Scale(title, Kind.LINEAR, min, max, roundTicks(min, max, MAX_STEPS));
    for (int steps = MAX_STEPS - 1; steps > 1 && !haveRoom(scale, max - min); steps--) {
      scale = new Scale(title, Kind.LINEAR, min, max, roundTicks(min, max, steps));
    }
    return scale;
  }

  /** Logarithmic and just wide enough for these increasing values, which are its ticks if few. */
  public static Scale spanningFactors(String title, List<Double> values) {
    double ratio = values.get(values.size() - 1) / values.get(0);
    double margin = Math.pow(ratio, MARGIN);
    Scale scale =
        between(title, values.get(0) / margin, values.get(values.size() - 1) * margin, true);
    List<Tick> own = values.stream().map(value -> tick(BigDecimal.valueOf(value))).toList();
    boolean spaced =
        IntStream.range(1, values.size())
            .allMatch(i -> values.get(i) / values.get(i - 1) > Math.pow(ratio, 1.0 / MAX_STEPS));
    return spaced && longest(own) < MAX_TICK_LENGTH
        ? new Scale(title, scale.kind, scale.min, scale.max, own)
        : scale;
  }

  public Scale titled(String other) {
    return new Scale(other, kind, min, max, ticks);
  }

  /**
   * Just wide enough for these increasing values, which are its ticks if their labels have room.
   */
  public static Scale spanning(String title, List<Double> values) {
    double low = values.get(0);
    double high = values.get(values.size() - 1);
    double span = high > low ? high - low : 1;
    boolean spaced =
        IntStream.range(1, values.size())
            .allMatch(i -> values.get(i) - values.get(i - 1) > span / MAX_VALUE_TICKS);
    List<Tick> ticks = values.stream().map(value -> tick(BigDecimal.valueOf(value))).toList();
    boolean fit = spaced && haveRoom(new Scale(title, Kind.LINEAR, low, high, ticks), span);
    for (int steps = MAX_STEPS; !fit && steps > 1; steps--) {
      ticks = roundTicks(low, high, steps);
      fit = haveRoom(new Scale(title, Kind.LINEAR, low, high, ticks), span);
    }
    return new Scale(title, Kind.LINEAR, low - MARGIN * span, high + MARGIN * span, ticks);
  }

  public static Scale words(String title, List<String> words) {
    List<Tick> ticks =
        IntStream.range(0, words.size()).mapToObj(i -> new Tick(i, words.get(i))).toList();
    return new Scale(title, Kind.WORDS, -0.5, words.size() - 0.5, ticks);
  }

  /** A number in its shortest form, with a typographic minus. */
  public static String text(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString().replace('-', '−');
  }

  /**
   * With a power of ten moved from the ticks to the title, if they are long and it shortens them.
   */
  Scale withCommonFactor() {
    if (kind != Kind.LINEAR || longest(ticks) <= MAX_TICK_LENGTH) {
      return this;
    }
    int exponent = (int) Math.floor(Math.log10(Math.max(Math.abs(min), Math.abs(max))));
    List<Tick> shorter =
        ticks.stream()
            .map(
                it ->
                    new Tick(
                        it.value,
                        text(new BigDecimal(it.text.replace('−', '-')).movePointLeft(exponent))))
            .toList();
    String factor = Markup.withMathematics(" ($\\times 10^{" + exponent + "}$)");
    return longest(shorter) < longest(ticks)
        ? new Scale(title + factor, kind, min, max, shorter)
        : this;
  }

  private static int longest(List<Tick> ticks) {
    return ticks.stream().mapToInt(tick -> tick.text.replace("−", "").length()).max().orElse(0);
  }

  /** The places of the ticks that have a label, or of those that have none. */
  List<Tick> ticks(boolean labelled) {
    return ticks.stream().filter(tick -> tick.text.isEmpty() != labelled).toList();
  }

  /** Whether the value has a place, on the plot or beyond it. */
  boolean places(double value) {
    return Double.isFinite(value) && (kind != Kind.LOGARITHMIC || value > 0);
  }

  boolean holds(double value) {
    return places(value) && Math.abs(fraction(value) - 0.5) <= 0.5 + ROUNDING;
  }

  /** The low end for a value that has no place. One far off the plot comes nearer, as TeX needs. */
  double clamp(double value) {
    if (!places(value)) {
      return min;
    }
    return kind == Kind.LOGARITHMIC
        ? Math.max(
            min * Math.pow(min / max, REACH), Math.min(max * Math.pow(max / min, REACH), value))
        : Math.max(min - REACH * (max - min), Math.min(max + REACH * (max - min), value));
  }

  /** How far along the axis a value is, from 0 to 1 on the plot. */
  double fraction(double value) {
    return kind == Kind.LOGARITHMIC
        ? Math.log(clamp(value) / min) / Math.log(max / min)
        : (clamp(value) - min) / (max - min);
  }

  private static boolean haveRoom(Scale scale, double span) {
    List<Tick> ticks = scale.withCommonFactor().ticks;
    return IntStream.range(1, ticks.size())
        .allMatch(
            i -> {
              Tick left = ticks.get(i - 1);
              Tick right = ticks.get(i);
              double needed = SvgText.width(left.text() + right.text(), 1) / 2 + 0.6;
              return LENGTH_IN_EMS * (right.value() - left.value()) / span >= needed;
            });
  }

  /** The least of 1, 2 and 5 times a power of ten that divides the span into few enough steps. */
  private static BigDecimal step(double span, int maxSteps) {
    int exponent = (int) Math.floor(Math.log10(span / maxSteps));
    return IntStream.of(1, 2, 5)
        .mapToObj(factor -> BigDecimal.valueOf(factor, -exponent))
        .filter(step -> span / step.doubleValue() <= maxSteps)
        .findFirst()
        .orElse(BigDecimal.valueOf(10, -exponent));
  }

  private static List<Tick> roundTicks(double low, double high, int maxSteps) {
    BigDecimal step = step(high - low, maxSteps);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue() - ROUNDING),
            (long) Math.floor(high / step.doubleValue() + ROUNDING))
        .mapToObj(multiple -> tick(step.multiply(BigDecimal.valueOf(multiple))))
        .toList();
  }

  private static Tick tick(BigDecimal value) {
    return new Tick(value.doubleValue(), text(value));
  }

  private static double powerOfTen(int exponent) {
    return BigDecimal.valueOf(1, -exponent).doubleValue();
  }
}
