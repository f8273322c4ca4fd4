package dev.starris.datasets.mapping;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** What follows a refusal: the file's variables, and a guessed mapping for its owner to check. */
final class Advice {
  private static final int MAX_LISTED = 60;

  private final AxisOrder order;
  private final List<Variable> readings = new ArrayList<>();
  private final StringBuilder listing = new StringBuilder();
  private boolean mayBeStacked;

  Advice(Catalog file, AxisOrder order) throws IOException {
    this.order = order;
    List<String> names = file.names();
    for (String name : names.subList(0, Math.min(names.size(), MAX_LISTED))) {
      listing.append("  ").append(quoted(name)).append(": ");
      try {
        listing.append(examine(file, name)).append('\n');
      } catch (BadInputException e) {
        listing.append("not an array of numbers\n");
      }
    }
    if (names.size() > MAX_LISTED) {
      listing.append("  and ").append(names.size() - MAX_LISTED).append(" more\n");
    }
  }

  /** Notes the ways to read an array, and describes it. */
  private String examine(Catalog file, String name) throws IOException {
    List<Integer> shape = file.shape(name);
    if (Shapes.entries(shape) <= 1) {
      return Shapes.text(shape);
    }
    OptionalInt realizationAxis = file.cellAxis(name);
    for (Hop hop : List.of(Hop.G, Hop.V, Hop.D)) {
      Variable.inAnyOrder(name, hop, hop.letters(), shape).stream()
          .filter(reading -> StoredArray.hasRealizationsAt(reading, realizationAxis, shape))
          .forEach(readings::add);
    }
    boolean realPairs = shape.contains(2) && file.isReal(name);
    mayBeStacked |= realPairs;
    return Shapes.text(shape) + (realPairs ? ", real" : "");
  }

  String text(Mapping mapping) {
    List<Guess> guesses = mapping.isCascaded() ? List.of() : Guess.best(readings, order);
    return (listing.isEmpty() ? "It has no variables.\n" : "Its variables are:\n" + listing)
        + (guesses.isEmpty() ? "" : new GuessedMapping(guesses, readings).text())
        + "The axes are S realizations, M elements, N antennas and U users. User k receives\n"
        + "(v_k^H diag(c) G + d_k^H) w; conjugate v and d if your model has no ^H.\n"
        + (mayBeStacked
            ? "An axis of 2 that holds real and imaginary parts has the letter C.\n"
            : "")
        + (mapping.isCascaded()
            ? ""
            : "If the file holds diag(conj v_k) G, set channels.cascaded.variable.\n")
        + "See docs/channels.md.";
  }

  /** The text as a study file must spell it. */
  static String quoted(String text) {
    return text.matches("[A-Za-z][\\w.]*")
        ? text
        : '"' + text.replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\p{Cntrl}", "?") + '"';
  }
}
