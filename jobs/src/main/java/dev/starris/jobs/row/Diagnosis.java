package dev.starris.jobs.row;

import dev.starris.jobs.row.Slip.Trial;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import dev.starris.model.Demand;
import dev.starris.model.Design;
import dev.starris.model.Objective;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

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

  /** The best beams for a surface can take long, and some hundreds are needed. */
  private static final Duration TIME = Duration.ofSeconds(5);

  /** Ends a comparison that takes too long, which then has no finding. */
  private static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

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
        add(new Trial(channel, design, true));
      }
    } else if (submission instanceof Submission.SurfaceOnly surface) {
      add(new Trial(channel, surface.surface(), false));
    }
  }

  private void add(Trial trial) {
    Optional<String> broken = Referee.brokenRule(point, trial.channel(), trial.design());
    if (broken.isPresent()) {
      brokenRules.add(broken.get());
    } else if (trials.isEmpty() || trials.get(0).whole() == trial.whole()) {
      trials.add(trial);
    }
  }

  /** How many designs it has been given. */
  public int size() {
    return trials.size() + brokenRules.size();
  }

  /** The likely cause of low scores, for designs that cannot belong to other channels. */
  public Optional<String> ofConvention() {
    // Under OMA, zero-forcing is so poor that some wrong reading of it does better.
    return trials.stream().allMatch(new Merit(point)::isZeroForcing)
        ? Optional.empty()
        : angles().or(() -> byObjective(Comparison::betterReading)).or(this::betterAlignment);
  }

  /** An active surface has no rule that angles would break. */
  private Optional<String> angles() {
    return Optional.of(
            "are all real: if they are angles θ, give a·exp(jθ) with each amplitude a in their place")
        .filter(
            text ->
                point.surface().amplifier().isPresent()
                    && trials.stream()
                        .allMatch(it -> Designs.mayBeAngles(it.design()) && varies(it.design())));
  }

  /** Real gains that are the same for a whole side are a plain baseline. */
  private static boolean varies(Design design) {
    return Arrays.stream(design.coefficients().data).map(Math::abs).distinct().count() > 3;
  }

  /** A good design need not align its paths, so among very few some reading may do so better. */
  private Optional<String> betterAlignment() {
    return trials.size() < Comparison.LEAST ? Optional.empty() : byGain().betterReading();
  }

  /** The same for stored designs, which may also have been made for another study. */
  public Optional<String> ofStored() {
    if (trials.isEmpty()) {
      return brokenRules.stream().findFirst().map(rule -> "are invalid: " + rule);
    }
    return ofConvention()
        .or(
            () ->
                byGain().isAsByChance()
                    ? byObjective(
                        it -> Optional.of(OTHER_CHANNELS).filter(text -> it.isAsByChance()))
                    : Optional.empty())
        .or(() -> trials.get(0).whole() ? otherDemand() : Optional.empty());
  }

  private Optional<String> byObjective(Function<Comparison, Optional<String>> question) {
    Merit merit = new Merit(point);
    long deadline = System.nanoTime() + TIME.toNanos();
    try {
      return question.apply(
          new Comparison(
              point,
              trials,
              (trial, rival) -> {
                if (System.nanoTime() - deadline > 0) {
                  throw new OutOfTime();
                }
                return merit.of(trial, rival);
              }));
    } catch (OutOfTime late) {
      return Optional.empty();
    }
  }

  /** A surface that aligns its paths is made for its channel, even if interference ruins it. */
  private Comparison byGain() {
    List<Trial> surfaces =
        trials.stream().map(it -> new Trial(it.channel(), it.design(), false)).toList();
    Merit merit = new Merit(point);
    return new Comparison(point, surfaces, (trial, rival) -> merit.gain(trial));
  }

  private Optional<String> otherDemand() {
    Demand demand = point.demand();
    boolean ofPower = demand.objective() == Objective.POWER;
    Merit merit = new Merit(point);
    double[] used =
        trials.stream()
            .mapToDouble(it -> ofPower ? merit.of(it, it) : budgetUsed(it.design()))
            .toArray();
    // Under other objectives and limits, a good design may well leave some slack.
    boolean tight =
        Set.of(Objective.POWER, Objective.SUM_RATE, Objective.MIN_RATE).contains(demand.objective())
            && demand.aim().constraints().isEmpty()
            && demand.aim().harvestFloorWatts() == 0
            && point.surface().amplifier().isEmpty();
    String sign = null;
    if ((ofPower || tight)
        && Arrays.stream(used).allMatch(share -> share < (ofPower ? 0.99 : 0.9))) {
      sign = ofPower ? "all miss a target" : "all leave a part of the budget unused";
    } else if ((!ofPower || tight)
        && Arrays.stream(used).allMatch(share -> share > (ofPower ? 1.05 : 1.01))) {
      sign = ofPower ? "all exceed every target" : "all exceed the budget";
    }
    String unit =
        demand.signals().uplink() ? "user_powers_w may not be in W" : "w may not be in √W";
    String others = ofPower ? "another target, noise or path loss" : "another budget";
    return Optional.ofNullable(sign)
        .map(it -> it + ": they may be for a point with " + others + ", or " + unit);
  }

  /** The share of its budget that is sent; in the uplink, by the user who is nearest to its own. */
  private double budgetUsed(Design design) {
    double[] powers = design.userPowersWatts();
    return IntStream.range(0, powers.length)
        .mapToDouble(k -> powers[k] / point.demand().aim().userBudgetWatts(k))
        .max()
        .orElse(design.powerWatts() / point.demand().budgetWatts());
  }
}
