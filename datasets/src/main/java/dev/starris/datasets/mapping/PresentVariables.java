package dev.starris.datasets.mapping;

import dev.starris.datasets.arrays.Catalog;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Decides which of the variables that a mapping names are read. Where it names two, one for each
 * side, a side may be empty. Under the standard names it may also be missing from the file.
 */
final class PresentVariables {
  private PresentVariables() {}

  static List<String> of(Catalog file, Hop hop, List<String> names) throws IOException, Misfit {
    if (names.size() != 2) {
      return names;
    }
    boolean standard = names.equals(hop.standardNames());
    List<String> present = new ArrayList<>();
    for (String name : names) {
      if (!file.names().contains(name) && standard) {
        refuseOtherLetterCase(file, hop, name);
      } else if (!file.names().contains(name) || !file.shape(name).contains(0)) {
        present.add(name);
      }
    }
    // A channel needs users, so with none left the first name is read, and is refused.
    return present.isEmpty() && hop != Hop.D ? names : present;
  }

  /** A standard name may be absent, so one in other letter case would be silently dropped. */
  private static void refuseOtherLetterCase(Catalog file, Hop hop, String standard) throws Misfit {
    for (String name : file.names()) {
      if (name.toLowerCase(Locale.ROOT).equals(standard)) {
        throw new Misfit(
            "it has %s but no %s: set %s.variable to %s"
                .formatted(
                    name,
                    standard,
                    hop.key(),
                    hop == Hop.D ? "your direct links, or to [] for none" : "your names"));
      }
    }
  }
}
