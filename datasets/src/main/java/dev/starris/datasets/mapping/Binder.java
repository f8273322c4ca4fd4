package dev.starris.datasets.mapping;

import dev.starris.SolverSettings;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the one reading of a file's axes that a mapping allows, from the shapes alone. */
final class Binder {
  private final Catalog file;
  private final AxisOrder layout;
  private final Mapping mapping;
  private final Map<String, List<Integer>> shapes = new HashMap<>();

  /** The realizations of v if one G serves them all; otherwise 0. */
  private int sharedRealizations;

  Binder(Catalog file, AxisOrder layout, Mapping mapping) {
    this.file = file;
    this.layout = layout;
    this.mapping = mapping;
  }

  Binding bind() throws IOException, Misfit {
    List<String> directNames = mapping.d().variables();
    if (directNames.equals(Hop.D.standardNames())) {
      refuseNearMisses(directNames);
      directNames = directNames.stream().filter(file.names()::contains).toList();
    }
    List<Variable> gReadings = readings(Hop.G, mapping.g().variables()).get(0);
    List<List<Variable>> vReadings = readings(Hop.V, mapping.v().variables());
    List<List<Variable>> dReadings = readings(Hop.D, directNames);
    if (oneGServesAll()) {
      sharedRealizations = vReadings.get(0).get(0).length('S');
    }

    List<Variable> fitting =
        gReadings.stream().filter(g -> allFit(vReadings, g) && allFit(dReadings, g)).toList();
    Variable g = fitting.isEmpty() ? gReadings.get(0) : only(fitting);
    List<Variable> v = settle(vReadings, g);
    List<Variable> d = settle(dReadings, g);
    requireAtMost(g, 'M', SolverSettings.MAX_ELEMENTS, "elements");
    requireAtMost(g, 'N', SolverSettings.MAX_ANTENNAS, "antennas");
    return new Binding(
        mapping, g, v, d, Users.firstWithDirectLink(mapping, v, d), Users.sides(mapping, v));
  }

  /** Never inferred: in the standard layout, a G without S means one realization. */
  private boolean oneGServesAll() {
    String axes = mapping.g().axes();
    return !axes.isEmpty() && !axes.contains("S") && mapping.v().axes().contains("S");
  }

  private int realizations(Variable g) {
    return sharedRealizations > 0 ? sharedRealizations : g.length('S');
  }

  /** Direct links are optional, so a name in other letter case would silently drop them. */
  private void refuseNearMisses(List<String> standardNames) throws IOException, Misfit {
    for (String name : file.names()) {
      String standard = name.toLowerCase(Locale.ROOT);
      if (standardNames.contains(standard) && !file.names().contains(standard)) {
        throw new Misfit(
            "it has %s but no %s: set %s.variable to your direct links, or to [] for none"
                .formatted(name, standard, Hop.D.key()));
      }
    }
  }

  /** For each name, the readings that the mapping allows. */
  private List<List<Variable>> readings(Hop hop, List<String> names) throws IOException, Misfit {
    List<List<Variable>> all = new ArrayList<>();
    for (String name : names) {
      if (!file.names().contains(name)) {
        throw new Misfit(
            "it has no variable " + name + ": rename yours, or set " + hop.key() + ".variable");
      }
      List<Integer> shape = file.shape(name);
      if (shape.contains(0)) {
        throw new BadInputException(name + " is empty: its shape is " + Shapes.text(shape));
      }
      shapes.put(name, shape);
      List<Variable> readings =
          order(hop, name)
              .map(axes -> Variable.inOrder(name, hop, axes, shape))
              .orElseGet(() -> Variable.inAnyOrder(name, hop, shape));
      if (readings.isEmpty()) {
        throw wrongShape(hop, name, "");
      }
      all.add(readings);
    }
    return all;
  }

  /** Empty for a name of the user's own, which says nothing of the order. */
  private Optional<String> order(Hop hop, String name) {
    if (!mapping.of(hop).axes().isEmpty()) {
      return Optional.of(mapping.of(hop).axes());
    }
    return hop.standardNames().contains(name) ? Optional.of(layout.axes(hop)) : Optional.empty();
  }

  private boolean allFit(List<List<Variable>> variables, Variable g) {
    return variables.stream()
        .allMatch(readings -> readings.stream().anyMatch(one -> one.fits(g, realizations(g))));
  }

  private List<Variable> settle(List<List<Variable>> variables, Variable g) throws Misfit {
    List<Variable> settled = new ArrayList<>();
    for (List<Variable> readings : variables) {
      List<Variable> fitting =
          readings.stream().filter(reading -> reading.fits(g, realizations(g))).toList();
      if (fitting.isEmpty()) {
        Variable any = readings.get(0);
        char shared = any.hop().columnAxis();
        throw wrongShape(
            any.hop(),
            any.name(),
            " with S = "
                + realizations(g)
                + " and "
                + shared
                + " = "
                + g.length(shared)
                + ", as in "
                + g.name());
      }
      settled.add(only(fitting));
    }
    return settled;
  }

  private static Variable only(List<Variable> readings) throws Misfit {
    Variable first = readings.get(0);
    if (readings.size() > 1) {
      String orders = readings.stream().map(Variable::axes).collect(Collectors.joining(" or "));
      throw new Misfit(
          "the axes of "
              + first.name()
              + " could be "
              + orders
              + ": set "
              + first.hop().key()
              + ".axes");
    }
    return first;
  }

  private Misfit wrongShape(Hop hop, String name, String sizes) {
    String expected = String.join("×", order(hop, name).orElse(layout.axes(hop)).split("", 0));
    return new Misfit(
        name
            + " is "
            + Shapes.text(Objects.requireNonNull(shapes.get(name)))
            + ", but must be "
            + expected
            + sizes);
  }

  private static void requireAtMost(Variable g, char axis, int most, String what) throws Misfit {
    if (g.length(axis) > most) {
      throw new Misfit(
          g.name()
              + ", read as "
              + g.axes()
              + ", has "
              + g.length(axis)
              + " "
              + what
              + ", and the limit is "
              + most);
    }
  }
}
