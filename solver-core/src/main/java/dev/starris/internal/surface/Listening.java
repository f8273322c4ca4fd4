package dev.starris.internal.surface;

import dev.starris.internal.problem.Problem;
import dev.starris.model.Role;
import dev.starris.model.Signals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows of the general search's channels. Users who are served in turn, or in bands, have a slot
 * each, and otherwise all share one. A slot has a row for each antenna of its users, and then for
 * each antenna of the receivers that are no users.
 *
 * @param receivers those of each slot, one slot after another
 * @param antennas of each receiver
 */
public record Listening(List<Integer> receivers, int slots, int antennas) {
  public static Listening of(Problem problem) {
    Signals signals = problem.signals();
    boolean apart = problem.apart();
    int slots = apart ? signals.users() : 1;
    List<Integer> receivers = new ArrayList<>();
    for (int user = 0; user < signals.users(); user++) {
      receivers.add(signals.receiverOf(user));
      if (apart || user == signals.users() - 1) {
        IntStream.range(0, signals.receivers())
            .filter(receiver -> signals.role(receiver) != Role.USER)
            .forEach(receivers::add);
      }
    }
    return new Listening(receivers, slots, signals.userAntennas());
  }

  public int rows() {
    return receivers.size() * antennas;
  }

  public int rowsPerSlot() {
    return rows() / slots;
  }

  public int slot(int row) {
    return row / rowsPerSlot();
  }

  public int receiver(int row) {
    return receivers.get(row / antennas);
  }

  /** The row of the channel's v and d. */
  public int link(int row) {
    return receiver(row) * antennas + row % antennas;
  }

  /** The first row of a receiver, counted from the start of a slot that it listens in. */
  public int rowIn(int slot, int receiver) {
    int each = receivers.size() / slots;
    return receivers.subList(slot * each, (slot + 1) * each).indexOf(receiver) * antennas;
  }
}
