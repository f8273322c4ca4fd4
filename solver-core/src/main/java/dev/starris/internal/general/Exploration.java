package dev.starris.internal.general;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.signals.Choice;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Access;
import dev.starris.model.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Chooses the starts on one layout, and keeps where they end. Local optima differ in the surface,
 * in who is served, and in the order of decoding, so it varies all three.
 */
final class Exploration {
  private static final long SEED = 0x6E6E_7261L;

  /** The least and the greatest number of random starts. */
  private static final int STARTS = 6;

  private static final int MAX_STARTS = 40;

  /** Between the two, starts end when so many agree on the best, and most repeat an optimum. */
  private static final int AGREEING = 4;

  /** Starts that agree by luck are cheap to doubt, so they take so many evaluations in any case. */
  private static final int LEAST_EVALUATIONS = 1200;

  /** Constraints and kinks bring more optima, and multiply that number by this. */
  private static final int ROUGHNESS = 3;

  private static final int MAX_EVALUATIONS = 7000;

  /** So many of the best choices get further starts. */
  private static final int CONTENDERS = 3;

  /** Every third start is in full disorder. The others have enough to leave a symmetric saddle. */
  private static final double LEAST_DISORDER = 0.2;

  /** So many optima are rounded to labels. */
  private static final int ROUNDED = 4;

  /** And so many more after a disturbance, except where so many elements round off well. */
  private static final int DISTURBED = 8;

  private static final int LARGE_SURFACE = 50;

  /** Trials that end closer together than this have found the same optimum. */
  private static final double SAME_VALUE = 2e-3;

  private final Problem problem;
  private final Rounds rounds;
  private final Layout layout;
  private final int effort;
  private final int users;
  private final int everyone;
  private final boolean ordered;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final List<Trial> trials = new ArrayList<>();
  private final Set<Choice> tried = new HashSet<>();
  private int descents;
  private double least = Double.POSITIVE_INFINITY;

  Exploration(Problem problem, Rounds rounds, Layout layout, int effort) {
    this.problem = problem;
    this.rounds = rounds;
    this.layout = layout;
    this.effort = effort;
    users = problem.demand().users();
    everyone = (1 << users) - 1;
    ordered = !problem.inTurn() && problem.signals().access() == Access.NOMA;
  }

  /** The optima that were found, the best first and each once. */
  List<Trial> run(List<Design> designs) {
    designs.forEach(this::startFrom);
    // A beyond-diagonal surface has few optima, and each narrower design stands for a search.
    double share =
        effort
            * (problem.surface().groupSize() > 1
                ? 0.8 / Math.max(1, designs.size() * designs.size())
                : 1);
    double patience = share * LEAST_EVALUATIONS * (rounds.isSmooth() ? 1 : ROUGHNESS);
    int start = 0;
    while (start < share * STARTS) {
      startAtRandom(everyone, List.of(), start++);
    }
    improveChoice();
    while (!trials.isEmpty()
        && start < share * MAX_STARTS
        && rounds.evaluations() < share * MAX_EVALUATIONS
        && (rounds.evaluations() < patience || !startsAgree())) {
      Choice choice = start % 4 < 2 ? contender(start / 4) : new Choice(everyone, List.of());
      startAtRandom(choice.served(), choice.order(), start++);
      improveChoice();
    }
    return distinct();
  }

  /** For a layout with labels: the optima near those of the scheme that leaves the labels free. */
  List<Trial> round(List<Trial> free) {
    int sources = Math.min(free.size(), effort * ROUNDED);
    boolean small = sources > 0 && rounds.hardware.elements() < LARGE_SURFACE;
    for (int i = 0; i < sources + (small ? effort * DISTURBED : 0); i++) {
      Trial trial = free.get(i % sources);
      rounds.resume(
          layout, i < sources ? trial : trial.on(randomSurface().add(1.3, trial.surface())));
      keep(rounds.approachWithLabels(least));
    }
    if (small) {
      improveChoice();
    }
    return distinct();
  }

  private void improveChoice() {
    boolean improved = !trials.isEmpty();
    for (int sweep = 0; improved && sweep < effort * 2 * users; sweep++) {
      improved = tryNeighbours(best());
    }
  }

  /** The best few choices in turn, each with the users whom it serves in the end. */
  private Choice contender(int turn) {
    List<Choice> best =
        distinct().stream()
            .map(trial -> new Choice(trial.served(), trial.choice().order()))
            .distinct()
            .limit(CONTENDERS)
            .toList();
    return best.get(turn % best.size());
  }

  private boolean startsAgree() {
    int agreeing =
        (int) trials.stream().filter(trial -> trial.value() < least + SAME_VALUE).count();
    long rivals = distinct().stream().filter(trial -> trial.choice().served() == everyone).count();
    return agreeing >= effort * AGREEING && agreeing >= rivals;
  }

  /** An empty order is chosen anew. */
  private void startAtRandom(int served, List<Integer> order, int start) {
    Matrix h = rounds.place(layout, randomSurface());
    descend(new Choice(served, order.isEmpty() ? order(h, start) : order), h, start % 2 == 1);
  }

  private List<Trial> distinct() {
    List<Trial> distinct = new ArrayList<>();
    trials.sort(Comparator.comparingDouble(Trial::value));
    for (Trial trial : trials) {
      if (distinct.isEmpty()
          || trial.value() > distinct.get(distinct.size() - 1).value() + SAME_VALUE) {
        distinct.add(trial);
      }
    }
    return distinct;
  }

  /** Some design, for a problem that is undefined at every start. */
  Design anyDesign() {
    Matrix h = rounds.place(layout, randomSurface());
    rounds.begin(new Choice(everyone, order(h, 0)), firstPower(h), 0, random, least);
    return rounds.design();
  }

  private void startFrom(Design design) {
    Matrix h = rounds.place(layout, rounds.hardware.read(design));
    List<Integer> order = Arrays.stream(design.decodingOrder()).boxed().toList();
    if (rounds.begin(new Choice(everyone, order.isEmpty() ? order(h, 0) : order), design)) {
      keep(rounds.approachWithLabels(least));
    }
  }

  /** Whether one of them is clearly better. It then stops there. */
  private boolean tryNeighbours(Trial centre) {
    Choice actual = new Choice(centre.served(), centre.choice().order());
    tried.add(actual);
    for (Choice neighbour :
        Neighbours.of(actual, users, problem.signals().access() == Access.RSMA)) {
      if (tried.add(neighbour)) {
        boolean joins = (neighbour.served() & ~actual.served()) != 0;
        descend(neighbour, rounds.place(layout, joins ? randomSurface() : centre.surface()), joins);
        if (least < centre.value() - SAME_VALUE) {
          return true;
        }
      }
    }
    return false;
  }

  private void descend(Choice choice, Matrix h, boolean closeFit) {
    tried.add(choice);
    double disorder = descents++ % 3 == 2 ? 1 : LEAST_DISORDER;
    if (rounds.begin(choice, firstPower(h), disorder, random, least)) {
      rounds.fitSurface(closeFit);
      keep(rounds.approachWithLabels(least));
    }
  }

  private void keep(Trial trial) {
    if (trial.value() < Double.POSITIVE_INFINITY) {
      trials.add(trial);
      least = Math.min(least, trial.value());
    }
  }

  private Trial best() {
    return Collections.min(trials, Comparator.comparingDouble(Trial::value));
  }

  private Coefficients randomSurface() {
    Coefficients surface = new Coefficients(rounds.hardware.elements());
    for (double[] side : surface.sides) {
      Arrays.setAll(side, i -> 2 * random.nextDouble() - 1);
    }
    if (problem.surface().amplifier().isPresent()) {
      rounds.hardware.scale(surface, firstPower(rounds.place(layout, surface)));
    }
    return surface;
  }

  /** The budget, or without one, somewhat more than the targets would need without interference. */
  private double firstPower(Matrix h) {
    double budget = 0;
    double needed = 0;
    for (int user = 0; user < users; user++) {
      budget += problem.aim().userBudgetWatts(problem.signals().receiverOf(user));
      needed += 4 * problem.demand().sinr(user) / gain(h, user);
    }
    budget = Math.min(budget, problem.aim().budgetWatts());
    return Double.isFinite(budget) ? budget : needed > 0 && Double.isFinite(needed) ? needed : 1;
  }

  /** At first by the gains, as is best for one antenna, and then at random. */
  private List<Integer> order(Matrix h, int start) {
    int sign = problem.signals().uplink() ? -1 : 1;
    double[] keys = new double[ordered ? users : 0];
    Arrays.setAll(keys, user -> start < 2 ? sign * gain(h, user) : random.nextDouble());
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(user -> keys[user]))
        .toList();
  }

  private double gain(Matrix h, int user) {
    boolean apart = problem.inTurn() || problem.signals().access() == Access.OMA;
    return Rows.energy(h, user * (apart ? h.rows() / users : problem.signals().userAntennas()));
  }
}
