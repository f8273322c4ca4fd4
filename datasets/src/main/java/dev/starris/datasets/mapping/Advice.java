package dev.starris.datasets.mapping;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists a file's variables, and guesses a mapping for its owner to check. */
final class Advice {
  private static final int MAX_LISTED = 60;

  private final AxisOrder layout;
  private final Map<String, List<Integer>> arrays = new LinkedHashMap<>();
  private final StringBuilder listing = new StringBuilder();

  Advice(Catalog file, AxisOrder layout) throws IOException {
    this.layout = layout;
    List<String> names = file.names();
    for (String name : names.subList(0, Math.min(names.size(), MAX_LISTED))) {
      listing.append("  ").append(quoted(name)).append(": ");
      try {
        List<Integer> shape = file.shape(name);
        listing.append(Shapes.text(shape)).append('\n');
        if (Shapes.entries(shape) > 1) {
          arrays.put(name, shape);
        }
      } catch (BadInputException e) {
        listing.append(
            "not an array of numbers; save a struct's fields with save(FILE, '-struct', NAME)\n");
      }
    }
    if (names.size() > MAX_LISTED) {
      listing.append("  and ").append(names.size() - MAX_LISTED).append(" more\n");
    }
  }

  String text() {
    Guess guess = Guess.best(arrays, layout).orElseGet(() -> Guess.standard(layout));
    String sides =
        IntStream.range(0, Math.max(2, Variable.users(guess.v())))
            .mapToObj(user -> user < guess.transmissionUsers() ? "t" : "r")
            .collect(Collectors.joining(", "));
    return (listing.isEmpty() ? "It has no variables.\n" : "Its variables are:\n" + listing)
        + "Here is a mapping to start from, for the study file. It is a guess: check every line.\n"
        + "  channels {\n"
        + line("g", List.of(guess.g()), "base station to surface")
        + line("v", guess.v(), "surface to users")
        + line("d", guess.d(), "base station to users")
        + "    sides = ["
        + sides
        + "]\n  }\n"
        + "The axes are S realizations, M elements, N antennas and U users. User k receives\n"
        + "(v_k^H diag(c) G + d_k^H) w; conjugate v and d if your model has no ^H.\n"
        + "For one G and many realizations of v, name S in v's axes and not in g's. See docs/channels.md.";
  }

  private static String line(String key, List<Variable> variables, String meaning) {
    if (variables.isEmpty()) {
      return "";
    }
    List<String> names = variables.stream().map(variable -> quoted(variable.name())).toList();
    return "    "
        + key
        + " { variable = "
        + (names.size() == 1 ? names.get(0) : names)
        + ", axes = "
        + Guess.commonAxes(variables)
        + ", conjugate = false, gain = 0 dB }  # "
        + meaning
        + "\n";
  }

  private static String quoted(String name) {
    return name.matches("[A-Za-z]\\w*")
        ? name
        : '"' + name.replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\p{Cntrl}", "?") + '"';
  }
}
