package dev.starris.datasets.mapping;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How else a file that was read could be meant. What is known of its origin rules some ways out.
 */
public final class Doubts {
  private final Reading choice;
  private final List<Reading> rivals;
  private final List<String> unusedLinks;

  Doubts(Reading choice, List<Reading> rivals, List<String> unusedLinks) {
    this.choice = choice;
    this.rivals = rivals;
    this.unusedLinks = unusedLinks;
  }

  /** Channels that starris wrote have all their axes, in the standard order. */
  public Doubts fromOwnWriter() {
    return choice.isComplete() ? keeping(Reading::guessesParts) : this;
  }

  /** Where each of a folder's files can be one realization, it is the files that count them. */
  public Doubts inFolder() {
    return choice.sizes().realizations() == 1
        ? keeping(rival -> rival.sizes().realizations() == 1)
        : this;
  }

  private Doubts keeping(Predicate<Reading> possible) {
    return new Doubts(choice, rivals.stream().filter(possible).toList(), unusedLinks);
  }

  /** Each names the key that settles it. */
  public List<String> warnings() {
    if (rivals.isEmpty()) {
      return unusedLinks;
    }
    String ambiguity =
        Ambiguity.warning(Stream.concat(Stream.of(choice), rivals.stream()).toList());
    return Stream.concat(Stream.of(ambiguity), unusedLinks.stream()).toList();
  }
}
