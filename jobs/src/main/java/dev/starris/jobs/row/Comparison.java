package dev.starris.jobs.row;

import dev.starris.jobs.row.Slip.Trial;
import dev.starris.jobs.study.Point;
import dev.starris.model.Signals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets some designs against other readings of themselves, and against each other, by one merit. */
final class Comparison {
  /** With fewer designs, chance decides most comparisons. */
  static final int LEAST = 3;

  /** Each design is compared with so many of the others. */
  private static final int RIVALS = 4;

  /** Less than this ratio of merits is a tie. */
  private static final double BETTER = 1.002;

  /** Less than this is the same merit but for rounding. */
  private static final double ROUNDING = 1.000001;

  /** Designs for other channels lose half of the comparisons, and fitting ones hardly any. */
  private static final double LOSSES_BY_CHANCE = 0.3;

  /** Among fewer designs, some reading may win by chance. */
  private static final int FEW = 8;

  /** From so many designs on, a small gain counts, since chance seldom spares them all a loss. */
  private static final int STEADY = 6;

  /** On one or two channels, a wrong reading may gain this much. */
  private static final double GAIN_BY_LUCK = 1.1;

  /** A reading with more changes must earn them by this ratio. */
  private static final double MARGIN = 1.02;

  private record Reading(String condition, IntFunction<Trial> trials) {}

  private final Signals signals;
  private final Merit gains;
  private final List<Trial> trials;
  private final ToDoubleBiFunction<Trial, Trial> merit;
  private final int count;
  private final double[] given;

  /** Takes at least one design, and a merit like {@link Merit#of(Trial, Trial)}. */
  Comparison(Point point, List<Trial> trials, ToDoubleBiFunction<Trial, Trial> merit) {
    signals = point.demand().signals();
    gains = new Merit(point);
    this.trials = trials;
    this.merit = merit;
    count = trials.size();
    given = trials.stream().mapToDouble(it -> merit.applyAsDouble(it, it)).toArray();
  }

  /** Whether the designs suit their own channels no better than the others. */
  boolean isAsByChance() {
    return count >= LEAST && outcomes(trials::get, -1) >= LOSSES_BY_CHANCE;
  }

  Optional<String> betterReading() {
    String best = null;
    double needed = count >= STEADY ? BETTER : MARGIN * (count < LEAST ? GAIN_BY_LUCK : 1);
    for (Reading reading : readings()) {
      double gain = gain(reading);
      if (gain > needed
          && keepsAlignment(reading)
          && (count == 1 || outcomes(reading.trials(), 1) > 0.8)) {
        best = reading.condition();
        needed = MARGIN * gain;
      }
    }
    return Optional.ofNullable(best)
        .map(
            it ->
                "seem to follow another convention: they do better if "
                    + it
                    + (count < FEW
                        ? ". With so few designs, they may also be random, or for other channels"
                        : ""));
  }

  /** A reading that loses much of the users' gains has won by luck, not by undoing a slip. */
  private boolean keepsAlignment(Reading reading) {
    return IntStream.range(0, count)
            .mapToDouble(i -> gains.gain(reading.trials().apply(i)) / gains.gain(trials.get(i)))
            .average()
            .orElseThrow()
        > 0.8;
  }

  /** Those with fewer changes first. */
  private List<Reading> readings() {
    List<Slip> possible =
        Arrays.stream(Slip.values()).filter(it -> it.isPossible(signals, trials.get(0))).toList();
    List<List<Slip>> sets = new ArrayList<>(List.of(List.of()));
    for (Slip slip : possible) {
      sets.addAll(
          sets.stream().map(set -> Stream.concat(set.stream(), Stream.of(slip)).toList()).toList());
    }
    return sets.stream()
        .skip(1)
        .sorted(Comparator.comparingInt(List::size))
        .map(this::undoing)
        .toList();
  }

  private Reading undoing(List<Slip> slips) {
    return new Reading(
        slips.stream().map(slip -> slip.condition).collect(Collectors.joining(" and ")),
        index -> {
          Trial trial = trials.get(index);
          for (Slip slip : slips) {
            trial = slip.undo(signals, trial);
          }
          return trial;
        });
  }

  /**
   * The median ratio of merits, or 0 unless the reading loses on hardly any channel. A slip may
   * cost next to nothing on some channels, as conjugating a beam does where it is nearly real.
   */
  private double gain(Reading reading) {
    double[] ratios = new double[count];
    double least = count >= STEADY ? 1 / ROUNDING : BETTER;
    for (int i = 0, losses = 0; i < count; i++) {
      ratios[i] =
          merit.applyAsDouble(reading.trials().apply(i), trials.get(i))
              / Math.max(given[i], Double.MIN_NORMAL);
      if (!(ratios[i] > least) && ++losses > count / 7) {
        return 0;
      }
    }
    Arrays.sort(ratios);
    return ratios[count / 2];
  }

  /** The share of comparisons with other channels' designs that are won (1) or lost (−1). */
  private double outcomes(IntFunction<Trial> designs, int sign) {
    int rivals = Math.min(RIVALS, count - 1);
    double found = 0;
    for (int i = 0; i < count; i++) {
      Trial own = designs.apply(i);
      double ownMerit = merit.applyAsDouble(own, own);
      found +=
          IntStream.rangeClosed(i + 1, i + rivals)
              .mapToDouble(
                  j -> merit.applyAsDouble(designs.apply(j % count).on(own.channel()), own))
              .map(other -> sign > 0 ? win(ownMerit, other) : win(other, ownMerit))
              .sum();
    }
    return found / (count * rivals);
  }

  /** Two designs that are both of no use, such as surfaces that miss a floor, toss a coin. */
  private static double win(double merit, double rival) {
    if (merit == 0 && rival == 0) {
      return 0.5;
    }
    return merit > BETTER * rival ? 1 : 0;
  }
}
