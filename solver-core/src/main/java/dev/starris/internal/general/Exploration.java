package dev.starris.internal.general;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.problem.Problem;
import dev.starris.internal.problem.Trait;
import dev.starris.internal.signals.Choice;
import dev.starris.internal.surface.Layout;
import dev.starris.model.Access;
import dev.starris.model.Design;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Decides which starts one layout gets, and when there have been enough. Local optima differ in the
 * surface, in who is served, and in the order of decoding, so it varies all three. The effort
 * multiplies every number here.
 */
final class Exploration {
  /** The least and the greatest number of random starts. */
  private static final int STARTS = 6;

  private static final int MAX_STARTS = 40;

  /** Between the two, they end when so many agree on the best optimum. */
  private static final int AGREEING = 4;

  /** Starts may agree by luck, so they go on for so many evaluations in any case. */
  private static final int LEAST_EVALUATIONS = 1000;

  /**
   * Constraints, kinks and users who are better left out bring more optima, and multiply that
   * number by this.
   */
  private static final int ROUGHNESS = 4;

  /** After so many there is no further random start, and then no further neighbour. */
  private static final int MAX_EVALUATIONS = 7000;

  private static final int MAX_EVALUATIONS_WITH_NEIGHBOURS = 60_000;

  /** So many of the best choices get further starts. */
  private static final int CONTENDERS = 3;

  /** So many optima are rounded to labels. */
  private static final int ROUNDED = 4;

  /** And so many more after a disturbance, except where so many elements round off well. */
  private static final int DISTURBED = 8;

  private static final int LARGE_SURFACE = 50;

  private final Problem problem;
  private final Position position;
  private final Layout layout;
  private final int effort;
  private final Launcher launcher;
  private final Optima optima = new Optima();
  private final Set<Choice> tried = new HashSet<>();

  Exploration(Problem problem, Position position, Layout layout, int effort) {
    this.problem = problem;
    this.position = position;
    this.layout = layout;
    this.effort = effort;
    launcher = new Launcher(problem, position, layout);
  }

  /** The optima that were found, the best first and each once. */
  List<Trial> run(List<Design> designs) {
    designs.forEach(design -> approach(() -> launcher.begin(design)));
    // A beyond-diagonal surface has few optima, and each narrower design stands for a search.
    boolean grouped = problem.surface().groupSize() > 1;
    double share = effort * (grouped ? 0.8 / Math.max(1, designs.size() * designs.size()) : 1);

    int start = 0;
    for (; start < share * STARTS; start++) {
      descend(launcher.everyone(), launcher.surfaceFor(launcher.everyone()), start % 2 == 1);
    }
    if (problem.traits().contains(Trait.CROWDED_NOMA) && !problem.signals().uplink()) {
      tryEachAlone();
    }
    improveChoice();
    for (; !optima.isEmpty() && start < share * MAX_STARTS; start++) {
      int work = position.function.evaluations;
      if (work >= share * MAX_EVALUATIONS || (work >= share * patience() && startsAgree())) {
        break;
      }
      Choice choice = start % 4 < 2 ? contender(start / 4) : launcher.everyone();
      descend(choice, launcher.surfaceFor(choice), start % 2 == 1);
      improveChoice();
    }
    return optima.distinct();
  }

  /** For a layout with labels: the optima near those of the scheme that leaves the labels free. */
  List<Trial> round(List<Trial> free) {
    int sources = Math.min(free.size(), effort * ROUNDED);
    boolean small = sources > 0 && position.hardware.elements() < LARGE_SURFACE;
    for (int i = 0; i < sources + (small ? effort * DISTURBED : 0); i++) {
      Trial trial = free.get(i % sources);
      position.resume(
          layout,
          i < sources ? trial : trial.on(launcher.randomSurface().add(1.3, trial.surface())));
      optima.add(new Rounds(position).approachWithLabels(optima.least()));
    }
    if (small) {
      improveChoice();
    }
    return optima.distinct();
  }

  /** Some design, for a problem that is undefined at every start. */
  Design anyDesign() {
    launcher.begin(launcher.everyone(), launcher.randomSurface(), false, optima.least());
    return position.design();
  }

  /**
   * Under NOMA the last user decodes every stream, so no sum of rates beats what it gets alone. A
   * descent with all users only creeps towards that.
   */
  private void tryEachAlone() {
    int users = problem.demand().users();
    for (int user = 0; user < users; user++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, users).boxed().toList());
      Collections.rotate(order, users - 1 - user);
      Choice alone = new Choice(1 << user, order);
      descend(alone, launcher.surfaceFor(alone), true);
    }
  }

  /** Tries the neighbours of the best choice, and goes on from the first that is clearly better. */
  private void improveChoice() {
    for (boolean improved = !optima.isEmpty(); improved; ) {
      Trial centre = optima.best();
      tried.add(centre.actualChoice());
      improved = false;
      boolean common = problem.signals().access() == Access.RSMA;
      for (Choice neighbour :
          Neighbours.of(centre.actualChoice(), problem.demand().users(), common)) {
        if (!improved
            && position.function.evaluations < effort * MAX_EVALUATIONS_WITH_NEIGHBOURS
            && tried.add(neighbour)) {
          // A surface that has dropped a user would drop it again.
          boolean joins = (neighbour.served() & ~centre.served()) != 0;
          descend(neighbour, joins ? launcher.surfaceFor(neighbour) : centre.surface(), joins);
          improved = optima.least() < centre.value() - Optima.SAME_VALUE;
        }
      }
    }
  }

  /** The best few choices in turn. */
  private Choice contender(int turn) {
    List<Choice> best =
        optima.distinct().stream().map(Trial::actualChoice).distinct().limit(CONTENDERS).toList();
    return best.get(turn % best.size());
  }

  private int patience() {
    boolean smooth = position.lagrangian.isSmooth() || problem.surface().groupSize() > 1;
    boolean plain = smooth && optima.best().served() == launcher.everyone().served();
    return LEAST_EVALUATIONS * (plain ? 1 : ROUGHNESS);
  }

  /** The more optima the starts for everyone have found, the more must agree. */
  private boolean startsAgree() {
    int everyone = launcher.everyone().served();
    int rivals =
        (int)
            optima.distinct().stream().filter(trial -> trial.choice().served() == everyone).count();
    return optima.agreeing() >= Math.max(effort * AGREEING, rivals);
  }

  private void descend(Choice choice, Coefficients surface, boolean careful) {
    approach(() -> launcher.begin(choice, surface, careful, optima.least()));
  }

  /** Begins a start, and follows it. One that is trapped begins again with a harder penalty. */
  private void approach(BooleanSupplier begin) {
    Rounds rounds = new Rounds(position);
    while (begin.getAsBoolean()) {
      Trial trial = rounds.approachWithLabels(optima.least());
      if (!rounds.trapped || !position.lagrangian.harden()) {
        if (trial.value() < optima.least()) {
          position.lagrangian.learnGauge();
        }
        optima.add(trial);
        return;
      }
      position.calibrated &= !optima.isEmpty();
    }
  }
}
