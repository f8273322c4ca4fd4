package dev.starris.datasets.mapping;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Notices links that were saved under other names. A file is complete without direct links, and
 * with users on one side only, so a slip in such a name would otherwise pass in silence.
 */
final class UnusedLinks {
  private static final int MAX_NAMED = 16;

  private final Catalog file;
  private final Mapping mapping;
  private final Reading reading;

  UnusedLinks(Catalog file, Mapping mapping, Reading reading) {
    this.file = file;
    this.mapping = mapping;
    this.reading = reading;
  }

  /** None about a hop whose variables or sides the mapping states, or that lacks nothing. */
  List<String> warnings() throws IOException {
    List<String> warnings = new ArrayList<>();
    if (mapping.sides().isEmpty() && !absent(Hop.V).isEmpty() && !mapping.isCascaded()) {
      String cure =
          "rename yours to %s, or name both sides in %s.variable. If all users are on one side, set channels.sides"
              .formatted(absent(Hop.V).get(0), Hop.V.key());
      warnings.addAll(warning(Hop.V, "the users of the other side", cure));
    }
    if (!absent(Hop.D).isEmpty() && Variable.users(reading.of(Hop.D)) < Variable.users(users())) {
      String cure = "name yours in %s.variable, or set it to [] for none".formatted(Hop.D.key());
      warnings.addAll(warning(Hop.D, "direct links", cure));
    }
    return warnings;
  }

  /** The hop's standard names that are not read; none if the mapping gives others. */
  private List<String> absent(Hop hop) {
    return mapping.of(hop).variables().equals(hop.standardNames())
        ? hop.standardNames().stream().filter(name -> !isUsed(name)).toList()
        : List.of();
  }

  private boolean isUsed(String name) {
    return reading.variables().stream().anyMatch(variable -> variable.name().equals(name));
  }

  private List<Variable> users() {
    return reading.of(mapping.usersHop());
  }

  private List<String> warning(Hop hop, String content, String cure) throws IOException {
    List<String> suspects = new ArrayList<>();
    for (String name : file.names()) {
      if (suspects.size() < MAX_NAMED
          && !isUsed(name)
          && !name.equals(Mapping.SURFACE_TABLE)
          && (isMisspelt(name, hop) || hasShapeOf(name, hop))) {
        suspects.add(Advice.quoted(name));
      }
    }
    if (suspects.isEmpty()) {
      return List.of();
    }
    return List.of(
        "%s could hold %s, but %s not used: %s"
            .formatted(
                String.join(" and ", suspects),
                content,
                suspects.size() == 1 ? "is" : "are",
                cure));
  }

  /** Such as vr for v_r, which is suspect whatever its shape. */
  private boolean isMisspelt(String name, Hop hop) {
    return absent(hop).stream()
        .anyMatch(standard -> !standard.equals(name) && letters(standard).equals(letters(name)));
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private boolean hasShapeOf(String name, Hop hop) throws IOException {
    try {
      List<Integer> shape = file.shape(name);
      for (Variable link : Variable.inAnyOrder(name, hop, hop.letters() + "C", shape)) {
        if (!shape.contains(0) && fits(link) && suitsItsNumbers(link)) {
          return true;
        }
      }
      return false;
    } catch (BadInputException notNumbers) {
      return false;
    }
  }

  /** For each realization, or the same in all. The other side may have any number of users. */
  private boolean fits(Variable link) {
    return (reading.sizes().fit(link) || reading.sizes().withRealizations(1).fit(link))
        && (link.hop() == Hop.V || suitsKnownUsers(link.length('U')));
  }

  /** One user, a side, or all users. */
  private boolean suitsKnownUsers(int count) {
    return count == 1
        || count == Variable.users(users())
        || users().stream().anyMatch(side -> side.length('U') == count);
  }

  /** A real scalar, or a short real list such as a position, is a parameter. */
  private boolean suitsItsNumbers(Variable link) throws IOException {
    boolean likeParameter =
        Shapes.entries(link.shape()) == link.length('C') || !reading.sizes().fit(link);
    return file.isReal(link.name()) ? !likeParameter : !link.isStacked();
  }
}
