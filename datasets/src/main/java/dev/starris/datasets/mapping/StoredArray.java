package dev.starris.datasets.mapping;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.datasets.mapping.VariableReading.Rank;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A variable that a mapping names, with all the ways in which its shape alone lets it be read. */
final class StoredArray {
  private final String name;
  private final Hop hop;
  private final List<Integer> shape;
  private final AxisOrder order;
  private final boolean stated;
  private final String expected;
  private final OptionalInt realizationAxis;
  private final List<VariableReading> candidates;

  StoredArray(Catalog file, AxisOrder order, Hop hop, String name, String statedAxes)
      throws IOException, Misfit {
    if (!file.names().contains(name)) {
      throw new Misfit(
          "it has no variable " + name + ": rename yours, or set " + hop.key() + ".variable");
    }
    this.name = name;
    this.hop = hop;
    this.order = order;
    shape = file.shape(name);
    if (shape.contains(0)) {
      throw new BadInputException(name + " is empty: its shape is " + Shapes.text(shape));
    }
    stated = !statedAxes.isEmpty();
    expected = stated ? statedAxes : order.axes(hop);
    // Stated axes may make the cells users, or leave their axis out.
    boolean namesEveryAxis =
        statedAxes.contains("S")
            || statedAxes.length() >= shape.stream().filter(length -> length > 1).count();
    realizationAxis = stated && namesEveryAxis ? OptionalInt.empty() : file.cellAxis(name);
    boolean mayBeStacked = !stated && shape.contains(2) && file.isReal(name);
    String letters = expected + (mayBeStacked ? "C" : "");
    candidates =
        Variable.inAnyOrder(name, hop, letters.replace("S", "") + "S", shape).stream()
            .filter(variable -> hasRealizationsAt(variable, realizationAxis, shape))
            .map(this::ranked)
            .filter(this::isAllowed)
            .toList();
    if (candidates.isEmpty()) {
      throw misfit("");
    }
  }

  List<VariableReading> candidates() {
    return candidates;
  }

  Hop hop() {
    return hop;
  }

  /** Says what shape it should have, and then {@code sizes}. */
  Misfit misfit(String sizes) {
    return new Misfit(
        "%s is %s, but must be %s%s; for another order, set %s.axes"
            .formatted(
                name,
                Shapes.text(shape),
                String.join("×", expected.split("", 0)),
                sizes,
                hop.key()));
  }

  /** Whether S is the axis that the format itself gives to the realizations, if it has one. */
  static boolean hasRealizationsAt(Variable variable, OptionalInt axis, List<Integer> shape) {
    if (axis.isEmpty()) {
      return true;
    }
    long before = shape.stream().limit(axis.getAsInt()).filter(length -> length > 1).count();
    return variable.axes().indexOf('S') == (shape.get(axis.getAsInt()) > 1 ? before : -1);
  }

  private VariableReading ranked(Variable variable) {
    if (!stated && !hop.hasStandardOrder(name)) {
      return new VariableReading(variable, Rank.EXPECTED, false, stated);
    }
    // An axis that the format fixes says nothing about the order of the others.
    String letters = realizationAxis.isPresent() ? expected.replace("S", "") : expected;
    String axes = realizationAxis.isPresent() ? variable.axes().replace("S", "") : variable.axes();
    List<Integer> lengths = new ArrayList<>(shape);
    realizationAxis.ifPresent(axis -> lengths.remove(axis));
    while (lengths.size() > letters.length() && lengths.contains(1)) {
      lengths.remove(lengths.lastIndexOf(1));
    }
    Rank rank = rank(stated ? axes : axes.replace("C", ""), letters, lengths);
    boolean complete = rank == Rank.EXPECTED && lengths.size() == letters.length();
    return new VariableReading(variable, rank, complete, stated);
  }

  private Rank rank(String axes, String letters, List<Integer> lengths) {
    // Nothing else in a file tells a cascaded channel's S from its U, so S is expected.
    String withoutS = hop == Hop.CASCADED ? letters : letters.replace("S", "");
    if (Stream.of(letters, letters.replace("U", ""), withoutS, letters.replaceAll("[SU]", ""))
        .anyMatch(kept -> labels(kept, lengths, axes))) {
      return Rank.EXPECTED;
    }
    // Taking one realization removes a leading S, which is then the likelier axis to be missing.
    if (order.dropsLastAxis()
        && letters.matches("[^S].*N")
        && labels(letters.substring(0, letters.length() - 1), lengths, axes)) {
      return Rank.RESTORED;
    }
    return Variable.follow(axes, letters) ? Rank.SQUEEZED : Rank.REORDERED;
  }

  /** Whether these letters, one for each length, give these axes to the lengths above 1. */
  private static boolean labels(String letters, List<Integer> lengths, String axes) {
    return letters.length() == lengths.size()
        && IntStream.range(0, lengths.size())
            .filter(axis -> lengths.get(axis) > 1)
            .mapToObj(axis -> letters.substring(axis, axis + 1))
            .collect(Collectors.joining())
            .equals(axes);
  }

  /** Stated axes are never reordered, and a stated C is never left out. */
  private boolean isAllowed(VariableReading candidate) {
    return !stated
        || (candidate.rank().isBetterThan(Rank.REORDERED)
            && candidate.variable().isStacked() == expected.contains("C"));
  }
}
