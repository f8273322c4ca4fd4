package dev.starris.datasets.mapping;

import dev.starris.datasets.mapping.VariableReading.Rank;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to read a whole file, in which the sizes of all variables agree.
 *
 * @param parts one for each variable, beginning with G or the first cascaded channel
 * @param sharing how likely it is that G has its own realizations, or serves all, as it does here
 */
record Reading(Sizes sizes, List<VariableReading> parts, Rank sharing) {
  /** A reading is as likely as its least likely part. A surface of one element comes last. */
  static final Comparator<Reading> LIKELIEST_FIRST =
      Comparator.comparing(Reading::rank)
          .thenComparing(reading -> reading.parts.get(0).rank())
          .thenComparing(reading -> reading.sizes.elements() == 1);

  Rank rank() {
    return parts.stream().map(VariableReading::rank).reduce(sharing, Rank::orWorse);
  }

  List<Variable> variables() {
    return parts.stream().map(VariableReading::variable).toList();
  }

  List<Variable> of(Hop hop) {
    return variables().stream().filter(variable -> variable.hop() == hop).toList();
  }

  boolean guessesParts() {
    return parts.stream().anyMatch(VariableReading::guessesParts);
  }

  boolean isComplete() {
    return parts.stream().allMatch(VariableReading::complete);
  }

  /** Whether one G serves several realizations of the users. */
  boolean sharesG() {
    return parts.get(0).variable().length('S') < sizes.realizations();
  }

  /**
   * Whether the other reading leaves their sizes to the arrays that are trusted. Without any trust
   * no file would be beyond doubt, since S and M can always trade places.
   */
  boolean leavesRoomFor(Reading other) {
    return IntStream.range(0, parts.size())
        .allMatch(
            i ->
                !isTrusted(parts.get(i))
                    || other.parts.get(i).guessesParts()
                    || parts.get(i).variable().hasLengthsOf(other.parts.get(i).variable()));
  }

  /** The standard order is believed only of a file whose first variable keeps it in full. */
  private boolean isTrusted(VariableReading part) {
    return part.complete() && (part.stated() || parts.get(0).complete());
  }
}
