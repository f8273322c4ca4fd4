package dev.starris.internal.objective;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The users whom one start of the search favours. A descent seldom changes who is served, or who is
 * NOMA's strong user, so the search tries such choices one by one. Each begins with a surface and
 * with powers that suit its users.
 *
 * @param users bit k is set if user k is favoured
 * @param variant 0 for the plain start. An objective function may number further starts for the
 *     same users, such as those with uneven powers.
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
