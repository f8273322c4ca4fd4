package dev.starris.internal.direct;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Starts;
import dev.starris.internal.objective.Admission;
import dev.starris.internal.objective.Focus;

/**
 * The starts that the sum rate of many users needs. Its local optima differ in who is served, and
 * in who leads: one user gets the strongest direction through the surface, such as the line of
 * sight.
 */
final class UserChoice {
  /** Everyone is worth serving if doing without one costs this share of a user's mean rate. */
  private static final double CLEAR_LOSS = 0.15;

  private final Cascade cascade;
  private final Starts starts;
  private final MultiStart search;
  private final Admission admission;
  private final int users;
  private final Focus everyone;

  UserChoice(DirectWorkspace workspace, MultiStart search, Admission admission) {
    this.search = search;
    this.admission = admission;
    cascade = workspace.cascade;
    starts = workspace.starts;
    users = cascade.shape.users();
    everyone = Focus.everyone(users);
  }

  /** Lets each user lead in turn. Where the surface changes nothing, a user leads by its power. */
  void tryEachLeader() {
    boolean surfaceMatters = !cascade.hasOnlyDirectLinks();
    for (int user = 0; user < users; user++) {
      if (surfaceMatters) {
        starts
            .leading(user, search.bestChannels())
            .ifPresent(start -> search.challenge(start, everyone));
      } else {
        search.tryFrom(starts.next(), new Focus(everyone.users(), 1 + user));
      }
    }
  }

  /** Whether even the weakest user adds so much that no smaller set of users will win. */
  boolean servesAllClearly() {
    search.visitBest();
    return tryWithout(admission.weakest()) > CLEAR_LOSS / users;
  }

  /** Tries the best point without each of its users. Other starts let such a user come back. */
  void tryWithoutEach() {
    for (int user = 0; user < users; user++) {
      Focus served = served();
      if (Integer.bitCount(served.users()) > 1 && served.favours(user)) {
        tryWithout(user);
      }
    }
  }

  /** The users whom the best point serves. */
  Focus served() {
    return new Focus(admission.served(search.bestVariables()), 0);
  }

  /** What the best point loses without this user. */
  private double tryWithout(int user) {
    double[] variables = search.bestVariables();
    admission.exclude(user, variables);
    return search.tryBestWith(variables);
  }
}
