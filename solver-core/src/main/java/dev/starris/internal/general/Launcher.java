package dev.starris.internal.general;

import dev.starris.internal.aim.Lagrangian;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes starts on one layout: their surfaces, powers and orders. Each differs from the last. */
final class Launcher {
  private static final long SEED = 0x6E6E_7261L;

  /** Every third start is in full disorder. The others have enough to leave a symmetric saddle. */
  private static final double LEAST_DISORDER = 0.2;

  /** So many starts order the users by their gains, as is best for one antenna. */
  private static final int ORDERED_BY_GAIN = 2;

  /** A start may lower its power by a factor of 4 so many times. */
  private static final int SCAN_STEPS = 20;

  /**
   * Only an objective or a floor that needs a user who is left out starts so far above the best.
   */
  private static final double ABSURD = 100;

  /** A start that favours a user has so much more of its best surface than of a random one. */
  private static final double LEAN = 2;

  private static final double MODEST = 0.03;

  /** A share of the first power that is as good as none. */
  private static final double SILENCE = 1e-20;

  private final Problem problem;
  private final Position position;
  private final GeneralFunction function;
  private final Lagrangian lagrangian;
  private final Layout layout;
  private final int users;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final Map<Integer, Integer> turns = new HashMap<>();
  private int count;
  private int scans;

  Launcher(Problem problem, Position position, Layout layout) {
    this.problem = problem;
    this.position = position;
    function = position.function;
    lagrangian = position.lagrangian;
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
   * @param careful at full power, with a stiff first penalty, and with a surface that is closely
   *     fitted to the beams. The descent then drops fewer users, but is slower to find that it
   *     should.
   * @param best the least value so far
   */
  boolean begin(Choice choice, Coefficients surface, boolean careful, double best) {
    Matrix h = position.place(layout, surface);
    position.choose(withOrder(choice, h));
    double disorder = count++ % 3 == 2 ? 1 : LEAST_DISORDER;
    // Small unknowns and a small power may pay only together, so some starts have both.
    boolean modest = !careful && !problem.aim().unknowns().isEmpty() && scans++ % 3 == 1;
    double share = modest ? MODEST : 1;
    double watts = share * firstPower(h);
    function.link.start(watts, random);
    function.link.disturb(disorder, random);
    function.startUnknowns(() -> share * (0.5 + disorder * (random.nextDouble() - 0.5)));
    if (count == 1 && problem.aim().unknowns().isEmpty()) {
      function.link.setPower(SILENCE * watts);
      lagrangian.noteSilence();
      function.link.setPower(watts);
    }
    if (!restart(careful)) {
      return false;
    }
    function.link.adapt(false);
    scanPower(watts, careful ? 0 : SCAN_STEPS);
    if (!position.calibrated) {
      lagrangian.calibrate();
    }
    Lagrangian.Standing standing = lagrangian.standing();
    boolean absurd =
        choice.served() != everyone().served()
            && !(standing.cost() < best + ABSURD && standing.violation() < ABSURD);
    if (!restart(careful) || absurd) {
      return false;
    }
    position.fitSurface(careful ? Rounds.ROUGH : 100 * Rounds.ROUGH);
    return true;
  }

  /** Begins a start at a design. */
  boolean begin(Design design) {
    Matrix h = position.place(layout, position.hardware.read(design));
    Choice choice =
        new Choice(everyone().served(), Arrays.stream(design.decodingOrder()).boxed().toList());
    position.choose(withOrder(choice, h));
    function.startUnknowns(() -> 0.5);
    function.read(design);
    if (!restart(true)) {
      return false;
    }
    function.link.adapt(true);
    return position.keepVariables() < Double.POSITIVE_INFINITY;
  }

  Coefficients randomSurface() {
    return scaled(noise());
  }

  /**
   * A random surface for a choice. Optima differ in who gets the most, so successive ones lean
   * towards each served user in turn, and then towards none.
   */
  Coefficients surfaceFor(Choice choice) {
    int[] served = IntStream.range(0, users).filter(choice::serves).toArray();
    int turn = turns.merge(choice.served(), 1, Integer::sum) % (served.length + 1);
    return turn == 0 ? randomSurface() : leaningTo(served[turn - 1]);
  }

  private Coefficients leaningTo(int user) {
    Coefficients surface = noise();
    Coefficients leaning = noise();
    Matrix h = position.place(layout, leaning);
    Matrix own = h.like();
    Rows.copy(h, firstRow(h, user), 1, own, firstRow(h, user));
    // The slope of the user's gain is the surface that suits it best, for one direction of its
    // beam.
    position.hardware.pullBack(own, leaning);
    double norm = leaning.norm();
    return scaled(surface.add(norm > 0 ? LEAN * surface.norm() / norm : 0, leaning));
  }

  private Coefficients noise() {
    Coefficients surface = new Coefficients(position.hardware.elements());
    for (double[] side : surface.sides) {
      Arrays.setAll(side, i -> 2 * random.nextDouble() - 1);
    }
    return surface;
  }

  private Coefficients scaled(Coefficients surface) {
    position.hardware.scale(surface, () -> firstPower(position.place(layout, surface)));
    return surface;
  }

  /** Takes the function's variables as a new start, and brings them into the formulas' domain. */
  private boolean restart(boolean stiff) {
    lagrangian.restart(stiff);
    if (position.keepVariables() == Double.POSITIVE_INFINITY && lagrangian.hasDomain()) {
      lagrangian.seek(Lagrangian.Quest.DOMAIN);
      position.descend(Rounds.FINE);
      position.value();
      lagrangian.seek(Lagrangian.Quest.OPTIMUM);
      lagrangian.restart(stiff);
    }
    return position.keepVariables() < Double.POSITIVE_INFINITY;
  }

  /** Lowers the power in large steps while that pays, since a descent might drop users instead. */
  private void scanPower(double watts, int steps) {
    double[] best = function.present();
    double least = position.keepVariables();
    for (int step = 1; step <= steps; step++) {
      function.link.setPower(Math.scalb(watts, -2 * step));
      double value = position.keepVariables();
      if (!(value < least)) {
        break;
      }
      least = value;
      best = function.present();
    }
    position.moveTo(best);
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
    return Rows.energy(h, firstRow(h, user));
  }

  private int firstRow(Matrix h, int user) {
    return user * (problem.apart() ? h.rows() / users : problem.signals().userAntennas());
  }
}
