package dev.starris.internal.general;

import dev.starris.internal.signals.Choice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The choices that are one change away from another. */
final class Neighbours {
  /** With more users, only those next to each other in the order change places. */
  private static final int FEW_USERS = 8;

  private Neighbours() {}

  /**
   * A user is dropped, added or exchanged for another, or moves to another place in the order.
   *
   * @param mayServeNobody whether a design can do without any user's own stream
   */
  static List<Choice> of(Choice centre, int users, boolean mayServeNobody) {
    List<Choice> neighbours = new ArrayList<>();
    for (int user = 0; user < users; user++) {
      neighbours.add(new Choice(centre.served() ^ (1 << user), centre.order()));
    }
    for (int user = 0; user < users; user++) {
      for (int other = 0; other < user; other++) {
        if (centre.serves(user) != centre.serves(other)) {
          neighbours.add(new Choice(centre.served() ^ (1 << user) ^ (1 << other), centre.order()));
        }
      }
    }
    int places = centre.order().size();
    for (int distance = 1; distance < (users > FEW_USERS ? 2 : places); distance++) {
      for (int place = 0; place + distance < places; place++) {
        for (int direction : new int[] {1, -1}) {
          List<Integer> order = new ArrayList<>(centre.order());
          Collections.rotate(order.subList(place, place + distance + 1), direction);
          neighbours.add(new Choice(centre.served(), order));
        }
      }
    }
    neighbours.removeIf(choice -> choice.served() == 0 && !mayServeNobody);
    return neighbours;
  }
}
