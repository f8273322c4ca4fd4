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
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Chooses the starts on one layout, and keeps where they end. Local optima differ in the surface,
 * in who is served, and in the order of decoding, so it varies all three.
 */
final class Exploration {
  private static final long SEED = 0x6E6E_7261L;
  private static final int STARTS = 6;

  /** With a narrower problem's optimum to start from. */
  private static final int STARTS_BESIDE_DESIGNS = 3;

  /** Trials that end closer together than this have found the same optimum. */
  private static final double SAME_VALUE = 1e-3;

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
    int starts = effort * (designs.isEmpty() ? STARTS : STARTS_BESIDE_DESIGNS);
    for (int start = 0; start < starts; start++) {
      Matrix h = place(fresh(everyone), everyone);
      descend(new Choice(everyone, order(h, start)), h);
    }
    boolean improved = !trials.isEmpty();
    for (int sweep = 0; improved && sweep < effort * 2 * users; sweep++) {
      improved = tryNeighbours(best());
    }
    if (!trials.isEmpty() && (ordered || best().served() != everyone)) {
      Choice winner = new Choice(best().served(), best().choice().order());
      for (int start = 0; start < starts / 2; start++) {
        descend(winner, place(fresh(winner.served()), winner.served()));
      }
    }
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
    Matrix h = place(fresh(everyone), everyone);
    rounds.begin(new Choice(everyone, order(h, 0)), firstPower(h), () -> 0.5, random);
    return rounds.design();
  }

  private void startFrom(Design design) {
    Matrix h = rounds.place(layout, rounds.hardware.read(design));
    List<Integer> order = Arrays.stream(design.decodingOrder()).boxed().toList();
    if (rounds.begin(new Choice(everyone, order.isEmpty() ? order(h, 0) : order), design)) {
      keep(rounds.approach(least));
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
        descend(
            neighbour,
            place(joins ? fresh(neighbour.served()) : centre.surface(), neighbour.served()));
        if (least < centre.value() - SAME_VALUE) {
          return true;
        }
      }
    }
    return false;
  }

  private void descend(Choice choice, Matrix h) {
    tried.add(choice);
    DoubleSupplier unknowns = trials.isEmpty() ? () -> 0.5 : random::nextDouble;
    if (rounds.begin(choice, firstPower(h), unknowns, random) && !rounds.isAbsurd(least)) {
      keep(rounds.approach(least));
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

  private Matrix place(Coefficients surface, int served) {
    return rounds.place(layout, surface);
  }

  /** A random surface. */
  private Coefficients fresh(int served) {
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
