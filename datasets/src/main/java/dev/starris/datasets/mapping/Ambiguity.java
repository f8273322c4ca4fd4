package dev.starris.datasets.mapping;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words for a file whose sizes fit in several ways: each reading, with the keys that ask for it.
 */
final class Ambiguity {
  private static final int MAX_SHOWN = 4;

  private Ambiguity() {}

  /** The first of the readings is the one that was taken. */
  static String warning(List<Reading> readings) {
    return "its sizes fit in more than one way. The first was taken; to settle it, set the keys of"
        + " the right one:"
        + listing(readings);
  }

  static String refusal(List<Reading> readings) {
    return "its sizes do not settle how to read it. Set the keys of the right reading:"
        + listing(readings);
  }

  private static String listing(List<Reading> readings) {
    List<Hop> open = Stream.of(Hop.values()).filter(hop -> isOpen(hop, readings)).toList();
    List<Reading> shown = Stream.of(false, true).flatMap(parts -> some(readings, parts)).toList();
    int more = readings.size() - shown.size();
    return shown.stream().map(one -> "\n  " + line(one, open)).collect(Collectors.joining())
        + (more > 0 ? "\n  and " + more + " more, with the axes in other orders" : "");
  }

  private static Stream<Reading> some(List<Reading> readings, boolean guessingParts) {
    return readings.stream()
        .filter(one -> one.guessesParts() == guessingParts)
        .limit(guessingParts ? MAX_SHOWN / 2 : MAX_SHOWN);
  }

  /** Whether the hop's axes have to be stated. */
  private static boolean isOpen(Hop hop, List<Reading> readings) {
    return readings.stream().map(one -> one.of(hop)).distinct().count() > 1
        || readings.stream().anyMatch(one -> one.of(hop).stream().anyMatch(Variable::isStacked));
  }

  private static String line(Reading reading, List<Hop> open) {
    List<Variable> stacked = reading.variables().stream().filter(Variable::isStacked).toList();
    return "%s (S = %s, M = %s, N = %s, %s users%s%s)"
        .formatted(
            open.stream()
                .map(hop -> hop.key() + ".axes = " + Variable.commonAxes(reading.of(hop)))
                .collect(Collectors.joining(", ")),
            reading.sizes().realizations(),
            reading.sizes().elements(),
            reading.sizes().antennas(),
            Variable.users(reading.of(Hop.V)) + Variable.users(reading.of(Hop.CASCADED)),
            reading.sharesG() ? ", one G for all realizations" : "",
            stacked.isEmpty() ? "" : ", real and imaginary parts in " + Variable.names(stacked));
  }
}
