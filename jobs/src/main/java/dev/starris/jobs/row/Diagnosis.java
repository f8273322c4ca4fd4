package dev.starris.jobs.row;

import dev.starris.jobs.row.Slip.Trial;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Looks at a few designs of one point for signs that they were meant otherwise than they are read.
 * A low score is no such sign, since a design may simply be weak. So a design is compared only with
 * other readings of itself, and with the same designer's designs for other channels.
 */
public final class Diagnosis {
  /** How many designs are worth looking at. */
  public static final int DESIGNS = 20;

  private static final String OTHER_CHANNELS =
      "suit their own channels no better than the others. Unless they are meant to be random, they"
          + " were made for other channels: check the seed, the point, and the order of the"
          + " realizations and of the axes";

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
    return trials.isEmpty()
        ? Optional.empty()
        : byObjective().betterReading().or(() -> byGain().betterReading());
  }

  /** The same for stored designs, which may also have been made for another study. */
  public Optional<String> ofStored() {
    if (trials.isEmpty()) {
      return brokenRules.stream().findFirst().map(rule -> "are invalid: " + rule);
    }
    Comparison byObjective = byObjective();
    Comparison byGain = byGain();
    return byObjective
        .betterReading()
        .or(byGain::betterReading)
        .or(
            () ->
                byGain.isAsByChance() && byObjective.isAsByChance()
                    ? Optional.of(OTHER_CHANNELS)
                    : Optional.empty())
        .or(() -> otherDemand(byObjective.merits()));
  }

  private Comparison byObjective() {
    return new Comparison(point, trials, new Merit(point)::of);
  }

  /** A surface that aligns its paths is made for its channel, even if interference ruins it. */
  private Comparison byGain() {
    List<Trial> surfaces =
        trials.stream().map(it -> new Trial(it.channel(), it.c(), null, null)).toList();
    return new Comparison(point, surfaces, (trial, rival) -> Merit.gain(trial));
  }

  private Optional<String> otherDemand(double[] merits) {
    if (trials.get(0).whole() == null) {
      return Optional.empty();
    }
    boolean ofPower = point.demand().objective() == Objective.POWER;
    double[] used =
        ofPower
            ? merits
            : trials.stream()
                .map(Trial::whole)
                .mapToDouble(it -> it == null ? 1 : it.powerWatts() / point.demand().budgetWatts())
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
}
