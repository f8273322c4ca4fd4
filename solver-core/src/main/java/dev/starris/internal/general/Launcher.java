package dev.starris.internal.general;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.signals.Choice;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Access;
import dev.starris.model.Design;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes starts on one layout: their surfaces, powers and orders. Each differs from the last. */
final class Launcher {
  private static final long SEED = 0x6E6E_7261L;

  /** Every third start is in full disorder. The others have enough to leave a symmetric saddle. */
  private static final double LEAST_DISORDER = 0.2;

  /** So many starts order the users by their gains, as is best for one antenna. */
  private static final int ORDERED_BY_GAIN = 2;

  private final Problem problem;
  private final Rounds rounds;
  private final Layout layout;
  private final int users;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private int count;

  Launcher(Problem problem, Rounds rounds, Layout layout) {
    this.problem = problem;
    this.rounds = rounds;
    this.layout = layout;
    users = problem.demand().users();
  }

  /** With everyone served, and the order left open. */
  Choice everyone() {
    return new Choice((1 << users) - 1, List.of());
  }

  /**
   * Begins a start with fresh beams; false if it is not worth a descent.
   *
   * @param careful whether it holds on to its users and its constraints from the first step
   * @param best the least value so far
   */
  boolean begin(Choice choice, Coefficients surface, boolean careful, double best) {
    Matrix h = rounds.place(layout, surface);
    Choice ordered = withOrder(choice, h);
    double disorder = count++ % 3 == 2 ? 1 : LEAST_DISORDER;
    return rounds.begin(new Rounds.Start(ordered, firstPower(h), disorder, careful), random, best);
  }

  /** Begins a start at a design. */
  boolean begin(Design design) {
    Matrix h = rounds.place(layout, rounds.hardware.read(design));
    Choice choice =
        new Choice(everyone().served(), Arrays.stream(design.decodingOrder()).boxed().toList());
    return rounds.begin(withOrder(choice, h), design);
  }

  Coefficients randomSurface() {
    Coefficients surface = new Coefficients(rounds.hardware.elements());
    for (double[] side : surface.sides) {
      Arrays.setAll(side, i -> 2 * random.nextDouble() - 1);
    }
    rounds.hardware.scale(surface, () -> firstPower(rounds.place(layout, surface)));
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

  private Choice withOrder(Choice choice, Matrix h) {
    if (!choice.order().isEmpty()
        || problem.inTurn()
        || problem.signals().access() != Access.NOMA) {
      return choice;
    }
    int sign = problem.signals().uplink() ? -1 : 1;
    double[] keys = new double[users];
    Arrays.setAll(
        keys, user -> count < ORDERED_BY_GAIN ? sign * gain(h, user) : random.nextDouble());
    return new Choice(
        choice.served(),
        IntStream.range(0, users)
            .boxed()
            .sorted(Comparator.comparingDouble(user -> keys[user]))
            .toList());
  }

  private double gain(Matrix h, int user) {
    boolean apart = problem.inTurn() || problem.signals().access() == Access.OMA;
    return Rows.energy(h, user * (apart ? h.rows() / users : problem.signals().userAntennas()));
  }
}
