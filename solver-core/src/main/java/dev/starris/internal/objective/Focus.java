package dev.starris.internal.objective;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Whom a start favours. Local optima of rates differ mostly in who is served, and those of NOMA in
 * who is the strong user, so the search tries such choices on purpose.
 *
 * @param users a bit for each favoured user
 * @param variant a further choice, whose meaning is the objective function's
 */
public record Focus(int users, int variant) {
  public static Focus everyone(int count) {
    return new Focus((1 << count) - 1, 0);
  }

  /** Each user alone. */
  static List<Focus> singles(int count) {
    return IntStream.range(0, count).mapToObj(k -> new Focus(1 << k, 0)).toList();
  }

  public boolean favours(int user) {
    return ((users >> user) & 1) == 1;
  }
}
