package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.objective.Focus;
import dev.starris.internal.objective.ObjectiveFunction;
import dev.starris.internal.optim.Ranking;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Decides which starts one scheme's search tries. The effort multiplies their numbers. */
final class StartPlan {
  private static final int STARTS = 8;

  /** The search from spread starts ends early if its first so many all find the same. */
  private static final int AGREEING_STARTS = 3;

  /** It does not where the users' powers are searched too, as they bring more local optima. */
  private static final int STARTS_WITH_POWERS = 10;

  /** A search over labels starts from so many surfaces that are aligned along random beams. */
  private static final int ALIGNED_STARTS = 5;

  /** And from so many random assignments. On large surfaces they are slow, and seldom win. */
  private static final int SCATTERED_STARTS = 6;

  private static final int SCATTERED_STARTS_IF_LARGE = 2;
  private static final int LARGE_SURFACE = 50;

  /** For each set of several users that the objective wants to try. */
  private static final int FOCUSED_STARTS = 2;

  private final MultiStart search;
  private final int effort;
  private final Shape shape;
  private final Starts starts;
  private final ObjectiveFunction objective;
  private final Focus everyone;

  StartPlan(DirectWorkspace workspace, MultiStart search, int effort) {
    this.search = search;
    this.effort = effort;
    shape = workspace.cascade.shape;
    starts = workspace.starts;
    objective = workspace.descent.objective;
    everyone = Focus.everyone(shape.users());
  }

  void tryAll(boolean coupled) {
    if (search.hasLabels()) {
      tryAssignments();
    } else if (spreadsCoverTheBeams() && !coupled) {
      trySpreads();
    } else {
      tryRandomStarts(coupled);
    }
    tryAlternatives();
  }

  /** With more antennas or users, even starts that agree miss the best optimum now and then. */
  private boolean spreadsCoverTheBeams() {
    return shape.antennas() == 2 && shape.beams() == 2 && shape.sides() == 2;
  }

  /** Spread starts need the shortest descents, and if they agree the others are not needed. */
  private void trySpreads() {
    starts.first();
    int[] spreads = bestSpreads();
    boolean choosesPowers = objective.variables() > 0;
    for (int start = 0; start < effort * (choosesPowers ? STARTS_WITH_POWERS : STARTS); start++) {
      if (!choosesPowers && start == effort * AGREEING_STARTS && search.startsAgree()) {
        return;
      }
      if (start < spreads.length) {
        search.tryFromFitted(starts.spread(spreads[start]), everyone);
      } else {
        search.tryFrom(start == spreads.length ? starts.first() : starts.next(), everyone);
      }
    }
  }

  private void tryRandomStarts(boolean coupled) {
    search.tryFrom(starts.first(), everyone);
    // With one user a side and no interference, every optimum is aligned along some beam.
    boolean aligned = shape.beams() == 1 && shape.users() == shape.sides() && !coupled;
    tryStarts(effort * STARTS - 1, aligned ? starts::nextAligned : starts::next);
  }

  private void tryAssignments() {
    search.tryFrom(starts.first(), everyone);
    int scattered = shape.elements() < LARGE_SURFACE ? SCATTERED_STARTS : SCATTERED_STARTS_IF_LARGE;
    // In rounds, so that a higher effort tries all the starts of a lower one.
    for (int round = 0; round < effort; round++) {
      tryStarts(scattered, starts::next);
      tryStarts(ALIGNED_STARTS, starts::nextAligned);
    }
  }

  private void tryStarts(int count, Supplier<Coefficients> source) {
    for (int start = 0; start < count; start++) {
      search.tryFrom(source.get(), everyone);
    }
  }

  /** The best spread start of each turn, best first. Those of one turn tend to end alike. */
  private int[] bestSpreads() {
    double[] merits = new double[starts.spreadCount()];
    Arrays.setAll(merits, choice -> -search.valueAt(starts.spread(choice), everyone));
    int[] best = new int[Starts.SPREAD_TURNS];
    boolean[] taken = new boolean[best.length];
    int count = 0;
    for (int choice : Ranking.descending(merits, merits.length)) {
      if (!taken[choice % best.length]) {
        taken[choice % best.length] = true;
        best[count++] = choice;
      }
    }
    return best;
  }

  /**
   * Tries each focus that the objective names, until the best start leads to no new one. The winner
   * then gets as many starts as everyone had.
   */
  private void tryAlternatives() {
    Set<Focus> tried = new HashSet<>(List.of(everyone));
    Focus winner = everyone;
    for (int round = 0, known = 0; round < shape.users() && known < tried.size(); round++) {
      known = tried.size();
      for (Focus focus : objective.alternatives(search.bestVariables())) {
        if (tried.add(focus) && tryFocus(focus, FOCUSED_STARTS)) {
          winner = focus;
        }
      }
    }
    if (!winner.equals(everyone) && Integer.bitCount(winner.users()) > 1) {
      tryFocus(winner, STARTS);
    }
  }

  /** Whether the focus led to the best point so far. One user alone has only one start. */
  private boolean tryFocus(Focus focus, int startCount) {
    int count = Integer.bitCount(focus.users()) > 1 ? effort * startCount : 1;
    boolean better = false;
    for (int start = 0; start < count; start++) {
      better |= search.tryFrom(starts.favouring(focus::favours), focus);
    }
    return better;
  }
}
