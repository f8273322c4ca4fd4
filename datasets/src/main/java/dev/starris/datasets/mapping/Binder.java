package dev.starris.datasets.mapping;

import dev.starris.SolverSettings;
import dev.starris.datasets.mapping.VariableReading.Rank;
import java.util.List;
import java.util.stream.Stream;

/** Chooses among the readings of a file, and finds those that could be meant instead. */
final class Binder {
  private final Mapping mapping;
  private final Readings readings;

  /** The likeliest first. A surface of one element is believed only in the expected order. */
  private final List<Reading> credible;

  Binder(Mapping mapping, Readings readings) {
    this.mapping = mapping;
    this.readings = readings;
    credible =
        readings.all().stream()
            .filter(one -> one.sizes().elements() > 1 || one.rank() == Rank.EXPECTED)
            .toList();
  }

  /** The likeliest reading whose users agree. Real and imaginary parts are never inferred. */
  Reading choice() throws Misfit {
    List<Reading> plain = credible.stream().filter(one -> !one.guessesParts()).toList();
    if (plain.isEmpty()) {
      throw credible.isEmpty() ? readings.misfit() : new Misfit(Ambiguity.refusal(credible));
    }
    // A slip in the sides is likelier than another order of axes that happens to suit them.
    Rank worst = plain.get(0).rank().orWorse(Rank.SQUEEZED);
    Reading choice =
        plain.stream()
            .filter(one -> !worst.isBetterThan(one.rank()) && Users.agree(mapping, one))
            .findFirst()
            .orElse(plain.get(0));
    List<Reading> rivals = rivals(choice);
    if (Users.agree(mapping, choice) && rivals.stream().anyMatch(one -> blocks(one, choice))) {
      throw new Misfit(
          Ambiguity.refusal(Stream.concat(Stream.of(choice), rivals.stream()).toList()));
    }
    requireAtMost(choice, 'M', SolverSettings.MAX_ELEMENTS, "elements");
    requireAtMost(choice, 'N', SolverSettings.MAX_ANTENNAS, "antennas");
    return choice;
  }

  /** The other readings that the file's author may have meant, the likeliest first. */
  List<Reading> rivals(Reading choice) {
    return credible.stream()
        .filter(one -> !one.equals(choice) && one.sizes().elements() > 1)
        .filter(one -> Users.agree(mapping, one) || isPassedOver(one, choice))
        .filter(one -> isTied(one, choice) || isConceivable(one, choice))
        .toList();
  }

  /** A likelier reading, with more users than the limit. Only the sides could rule it out. */
  private boolean isPassedOver(Reading one, Reading choice) {
    return mapping.sides().isEmpty()
        && !one.guessesParts()
        && Reading.LIKELIEST_FIRST.compare(one, choice) < 0;
  }

  private boolean isConceivable(Reading rival, Reading choice) {
    if (choice.rank() == Rank.REORDERED) {
      return true;
    }
    // Cascaded channels that are read with the wrong M or N do not factor, and are refused then.
    boolean wouldNotFactor =
        mapping.isCascaded()
            && !rival.guessesParts()
            && (rival.sizes().antennas() != choice.sizes().antennas()
                || (rival.rank() == Rank.REORDERED && !rival.sizes().equals(choice.sizes())));
    return !wouldNotFactor && choice.leavesRoomFor(rival);
  }

  private static boolean isTied(Reading one, Reading choice) {
    return !one.guessesParts() && Reading.LIKELIEST_FIRST.compare(one, choice) == 0;
  }

  /** Whether the choice is too weak to stand beside this rival, even with a warning. */
  private static boolean blocks(Reading rival, Reading choice) {
    return isTied(rival, choice)
        || switch (choice.rank()) {
          case RESTORED, EXPECTED -> false;
          case SQUEEZED -> rival.guessesParts();
          case REORDERED ->
              rival.guessesParts() || rival.sizes().antennas() != choice.sizes().antennas();
        };
  }

  private static void requireAtMost(Reading reading, char axis, int limit, String what)
      throws Misfit {
    Variable first = reading.variables().get(0);
    if (first.length(axis) > limit) {
      throw new Misfit(
          "%s, read as %s, has %s %s, and the limit is %s"
              .formatted(first.name(), first.axes(), first.length(axis), what, limit));
    }
  }
}
