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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Decides from which surfaces one scheme's search starts. A descent only finds the local optimum
 * that is nearest to its start, so the search tries several and keeps the best. The numbers below
 * are for an effort of 1, which multiplies them.
 */
final class StartPlan {
  /** The usual number: one surface that is aligned with the users, and random ones. */
  private static final int STARTS = 8;

  /**
   * Two users and two antennas start from surfaces that point the users different ways. If the
   * first so many all end at the same value, the others are left out.
   */
  private static final int AGREEING_STARTS = 3;

  /** The sum rate of those two users has more local optima, so it always tries this many. */
  private static final int STARTS_WITH_POWERS = 10;

  /**
   * For the sum rate of many users, {@link UserChoice} has better starts than random ones. Those
   * are cut to this number over users times elements, but to no fewer than two.
   */
  private static final int RANDOM_WORK = 2048;

  /** Where elements choose their sides, so many starts are aligned along random beams. */
  private static final int ALIGNED_STARTS = 5;

  /** So many more choose sides at random. On a large surface they are slow, and seldom win. */
  private static final int SCATTERED_STARTS = 6;

  private static final int SCATTERED_STARTS_IF_LARGE = 2;
  static final int LARGE_SURFACE = 50;

  /** The starts for each {@link Focus} on several users. */
  private static final int FOCUSED_STARTS = 2;

  private final MultiStart search;
  private final int effort;
  private final Shape shape;
  private final Starts starts;
  private final ObjectiveFunction objective;
  private final Focus everyone;

  /** Present for the sum rate of many users. */
  private final Optional<UserChoice> userChoice;

  StartPlan(DirectWorkspace workspace, MultiStart search, int effort) {
    this.search = search;
    this.effort = effort;
    shape = workspace.cascade.shape;
    starts = workspace.starts;
    objective = workspace.descent.objective;
    userChoice =
        objective
            .admission()
            .filter(admission -> shape.manyBeams())
            .map(admission -> new UserChoice(workspace, search, admission));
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
    userChoice.ifPresentOrElse(this::tryUsers, this::tryAlternatives);
  }

  /**
   * If the best point so far leaves some users out, gives those whom it serves their own starts.
   */
  void tryServedUsers() {
    Focus served = userChoice.map(UserChoice::served).orElse(everyone);
    if (!served.equals(everyone)) {
      starts.first();
      tryFocus(served, 2 * FOCUSED_STARTS);
    }
  }

  private void tryUsers(UserChoice choice) {
    if (!search.hasLabels()) {
      choice.tryEachLeader();
    }
    // On a small surface the sets cost little, and now and then win as further starts.
    if (shape.elements() < LARGE_SURFACE || !choice.servesAllClearly()) {
      tryAlternatives();
      choice.tryWithoutEach();
    }
  }

  /** Only with two users and two antennas do the spread starts cover all pairs of beams. */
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
    int affordable = Math.max(2, RANDOM_WORK / (shape.users() * shape.elements()));
    int count = userChoice.isPresent() ? Math.min(STARTS, affordable) : STARTS;
    tryStarts(effort * count - 1, aligned ? starts::nextAligned : starts::next);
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

  /**
   * Spread starts that differ only in their tilt end alike, so this takes the best of each group.
   */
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
   * Tries the sets of users that the objective suggests, and asks it again as long as it has new
   * ones. The winning set then gets the usual number of starts.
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
