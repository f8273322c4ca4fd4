package dev.starris.jobs.designer;

import java.time.Duration;
import java.util.HashSet;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What is known of whether one copy of a program answers in turn. After a surplus line, each answer
 * would be taken for that of the next row, and only an echoed realization shows that at once.
 */
final class Turns {
  private static final Duration LEAST_WAIT = Duration.ofMillis(200);

  private static final Pattern ANSWER_KEY =
      Pattern.compile("\"(c_|coefficients\"|scattering\"|error\")");

  /** The realizations of the rows since the last answer that was certainly in turn. */
  private LongSummaryStatistics unproven = new LongSummaryStatistics();

  /** Whether a repeat was found sound within a realization (true), and across two (false). */
  private final Set<Boolean> soundRepeats = new HashSet<>();

  private long lastRealization = -1;
  private int lastHash;
  private Duration slowest = Duration.ZERO;

  /**
   * Whether this line may be the previous answer, printed again. Some programs rightly give the
   * same answer to many rows, so each kind of repeat is doubted only once.
   */
  boolean doubts(String line, long realization) {
    return repeats(line) && soundRepeats.add(realization == lastRealization);
  }

  /** How long the real answer may take, if the last line was not it. */
  Duration patience() {
    return slowest.multipliedBy(2).plus(LEAST_WAIT);
  }

  void accept(String line, long realization, boolean echoed, Duration took) {
    if (echoed && realization != lastRealization) {
      unproven = new LongSummaryStatistics();
    } else {
      unproven.accept(realization);
    }
    lastRealization = realization;
    lastHash = line.hashCode();
    slowest = took.compareTo(slowest) > 0 ? took : slowest;
  }

  boolean hasUnprovenRows() {
    return unproven.getCount() > 0;
  }

  /** The rows that a surplus line puts in doubt. Text that is no answer cannot have been scored. */
  Optional<String> suspects(String surplus) {
    boolean isAnswer = surplus.startsWith("{") && ANSWER_KEY.matcher(surplus).find();
    if (!isAnswer || !hasUnprovenRows() || (repeats(surplus) && soundRepeats.isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "up to %,d of its rows, in the realizations %d to %d, are suspect: they may hold another row's design",
            unproven.getCount(),
            unproven.getMin(),
            unproven.getMax()));
  }

  private boolean repeats(String line) {
    return lastRealization >= 0 && line.hashCode() == lastHash;
  }
}
