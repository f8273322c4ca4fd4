package dev.starris.jobs.metric;

import java.util.Locale;
import java.util.Optional;

/**
 * A number that tells of a designer's work: its time, or one that its program sends under {@code
 * extra}.
 *
 * @param valueColumn as in an export of the rows
 */
public record Reported(String name, String plainTitle, Unit unit, String valueColumn)
    implements Measure {
  public static final Reported TIME =
      new Reported("time", "time for a design", Unit.floating("s", "seconds"), "solve_seconds");

  /** The most of an answer, and of a point. */
  public static final int MAX_EXTRAS = 32;

  /** Starts the column of each extra number. */
  public static final String EXTRA = "extra_";

  public static Reported extra(String name) {
    return new Reported(
        "extra-" + name, name.replace('_', ' '), Unit.floating("", "extra"), EXTRA + name);
  }

  @Override
  public Optional<String> summaryColumn(Statistic statistic) {
    return switch (statistic) {
      case MEAN -> Optional.of("mean_" + valueColumn);
      case CI_LOW, CI_HIGH, P05, P25, P50, P75, P95 ->
          Optional.of(valueColumn + "_" + statistic.name().toLowerCase(Locale.ROOT));
      default -> Optional.empty();
    };
  }
}
