package dev.starris.jobs.row;

import dev.starris.jobs.row.Slip.Trial;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks at a few designs of one point for signs that they were meant otherwise than they are read.
 * A low score is no such sign, since a design may simply be weak. So a design is compared only with
 * other readings of itself, and with the same designer's designs for other channels.
 */
public final class Diagnosis {
  /** How many designs are worth looking at. */
  public static final int DESIGNS = 20;

  /** Each design is compared with so many of the others. */
  private static final int RIVALS = 4;

  /** Less than this ratio of merits is a tie. */
  private static final double BETTER = 1.002;

  /** Designs for other channels lose half of the comparisons, and fitting ones hardly any. */
  private static final double LOSSES_BY_CHANCE = 0.3;

  private record Reading(String condition, IntFunction<Trial> trials) {}

  private final Point point;
  private final List<Trial> trials = new ArrayList<>();
  private final List<String> brokenRules = new ArrayList<>();

  public Diagnosis(Point point) {
    this.point = point;
  }

  /** Takes the next row's design, with the channel that its designer was given. */
  public void add(Channel channel, Submission submission) {
    if (submission instanceof Submission.Whole whole) {
      Design design = whole.design();
      if (design.powerWatts() > 0) {
        add(new Trial(channel, design.coefficients(), design.beamformers(), design));
      }
    } else if (submission instanceof Submission.SurfaceOnly surface) {
      add(new Trial(channel, surface.coefficients(), null, null));
    }
  }

  private void add(Trial trial) {
    Optional<String> broken = Referee.brokenRule(point, trial.channel(), trial.c());
    if (broken.isPresent()) {
      brokenRules.add(broken.get());
    } else if (trials.isEmpty() || (trials.get(0).w() == null) == (trial.w() == null)) {
      trials.add(trial);
    }
  }

  /** How many designs it has been given. */
  public int size() {
    return trials.size() + brokenRules.size();
  }

  /** The likely cause of low scores, for designs that cannot belong to other channels. */
  public Optional<String> ofConvention() {
    return trials.isEmpty() ? Optional.empty() : new Comparison().betterReading();
  }

  /** The same for stored designs, which may also have been made for another study. */
  public Optional<String> ofStored() {
    if (trials.isEmpty()) {
      return brokenRules.stream().findFirst().map(rule -> "are invalid: " + rule);
    }
    Comparison comparison = new Comparison();
    return comparison.betterReading().or(comparison::otherChannels).or(comparison::otherDemand);
  }

  private final class Comparison {
    private final Merit merit = new Merit(point);
    private final int count = trials.size();
    private final double[] given = trials.stream().mapToDouble(it -> merit.of(it, it)).toArray();

    Optional<String> betterReading() {
      String best = null;
      double bestGain = 1;
      for (Reading reading : readings()) {
        double gain = gain(reading);
        // A reading with more changes must earn them.
        if (gain > 1.02 * bestGain && (count == 1 || outcomes(reading.trials(), 1) > 0.8)) {
          best = reading.condition();
          bestGain = gain;
        }
      }
      return Optional.ofNullable(best)
          .map(it -> "seem to follow another convention: they do better if " + it);
    }

    Optional<String> otherChannels() {
      return count < 3 || outcomes(trials::get, -1) < LOSSES_BY_CHANCE
          ? Optional.empty()
          : Optional.of(
              "suit their own channels no better than the others. Unless they are meant to be random,"
                  + " they were made for other channels: check the seed, the point, and the order of"
                  + " the realizations and of the axes");
    }

    Optional<String> otherDemand() {
      if (trials.get(0).whole() == null) {
        return Optional.empty();
      }
      boolean ofPower = point.demand().objective() == Objective.POWER;
      double[] used =
          ofPower
              ? given
              : trials.stream()
                  .map(Trial::whole)
                  .mapToDouble(
                      it -> it == null ? 1 : it.powerWatts() / point.demand().budgetWatts())
                  .toArray();
      String sign = null;
      if (Arrays.stream(used).allMatch(share -> share < (ofPower ? 0.99 : 0.9))) {
        sign = ofPower ? "all miss a target" : "all leave a part of the budget unused";
      } else if (Arrays.stream(used).allMatch(share -> share > (ofPower ? 1.05 : 1.01))) {
        sign = ofPower ? "all exceed every target" : "all exceed the budget";
      }
      String others = ofPower ? "another target, noise or path loss" : "another budget";
      return Optional.ofNullable(sign)
          .map(it -> it + ": they may be for a point with " + others + ", or w may not be in √W");
    }

    /** Those with fewer changes first. */
    private List<Reading> readings() {
      List<Slip> possible =
          Arrays.stream(Slip.values())
              .filter(it -> it.isPossible(point, trials.get(0).w()))
              .toList();
      List<List<Slip>> sets = new ArrayList<>(List.of(List.of()));
      for (Slip slip : possible) {
        sets.addAll(
            sets.stream()
                .map(set -> Stream.concat(set.stream(), Stream.of(slip)).toList())
                .toList());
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
              trial = slip.undo(trial);
            }
            return trial;
          });
    }

    /** The median ratio of merits, or 0 unless the reading is better on nearly every channel. */
    private double gain(Reading reading) {
      double[] ratios = new double[count];
      for (int i = 0, losses = 0; i < count; i++) {
        ratios[i] = merit.of(reading.trials().apply(i), trials.get(i)) / Math.max(given[i], 1e-30);
        if (!(ratios[i] > BETTER) && ++losses > count / 7) {
          return 0;
        }
      }
      Arrays.sort(ratios);
      return ratios[count / 2];
    }

    /** The share of comparisons with other channels' designs that are won (1) or lost (−1). */
    private double outcomes(IntFunction<Trial> designs, int sign) {
      int rivals = Math.min(RIVALS, count - 1);
      long found = 0;
      for (int i = 0; i < count; i++) {
        Trial own = designs.apply(i);
        double ownMerit = merit.of(own, own);
        found +=
            IntStream.rangeClosed(i + 1, i + rivals)
                .mapToDouble(j -> merit.of(designs.apply(j % count).on(own.channel()), own))
                .filter(other -> sign > 0 ? ownMerit > BETTER * other : other > BETTER * ownMerit)
                .count();
      }
      return (double) found / (count * rivals);
    }
  }
}
