package dev.starris.internal.signals;

import java.util.List;

/**
 * What a descent cannot change, so that a search must try it on purpose.
 *
 * @param served a bit for each user who has a stream of its own
 * @param order the users, the first decoded first; empty unless streams are removed in turn
 */
public record Choice(int served, List<Integer> order) {
  public boolean serves(int user) {
    return ((served >> user) & 1) == 1;
  }
}
