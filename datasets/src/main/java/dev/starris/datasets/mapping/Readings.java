package dev.starris.datasets.mapping;

import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.mapping.VariableReading.Rank;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lists every reading of a file that its shapes and the mapping allow. */
final class Readings {
  /** The sizes that a reading of the first variable sets for the others. */
  private record Frame(VariableReading first, Sizes sizes, Rank sharing) {}

  private final Mapping mapping;
  private final List<StoredArray> arrays = new ArrayList<>();

  Readings(Catalog file, AxisOrder order, Mapping mapping) throws IOException, Misfit {
    this.mapping = mapping;
    for (Hop hop : hops()) {
      for (String name : PresentVariables.of(file, hop, mapping.of(hop).variables())) {
        arrays.add(new StoredArray(file, order, hop, name, mapping.of(hop).axes()));
      }
    }
  }

  private List<Hop> hops() {
    return mapping.isCascaded() ? List.of(Hop.CASCADED, Hop.D) : List.of(Hop.G, Hop.V, Hop.D);
  }

  /** The likeliest first. */
  List<Reading> all() {
    return frames().flatMap(this::within).sorted(Reading.LIKELIEST_FIRST).toList();
  }

  /** Names the first variable that disagrees with the likeliest reading of the first. */
  Misfit misfit() {
    Frame frame =
        Collections.min(
            frames().toList(),
            Comparator.comparing((Frame one) -> one.first.guessesParts())
                .thenComparing(one -> one.first.rank())
                .thenComparing(Frame::sharing));
    for (StoredArray array : arrays.subList(1, arrays.size())) {
      if (fitting(array, frame).noneMatch(one -> one.rank().isBetterThan(Rank.REORDERED))) {
        return array.misfit(
            " with S = %s%s%s, as in %s"
                .formatted(
                    frame.sizes.realizations(),
                    array.hop().has('M') ? " and M = " + frame.sizes.elements() : "",
                    array.hop().has('N') ? " and N = " + frame.sizes.antennas() : "",
                    frame.first.variable().name()));
      }
    }
    return arrays.get(0).misfit("");
  }

  private Stream<Frame> frames() {
    return arrays.get(0).candidates().stream().flatMap(this::frames);
  }

  /** A G without realizations may serve all those of v, unless its stated axes name S. */
  private Stream<Frame> frames(VariableReading first) {
    Sizes own = Sizes.of(first.variable());
    if (mapping.isCascaded() || own.realizations() > 1 || mapping.g().axes().contains("S")) {
      return Stream.of(new Frame(first, own, Rank.EXPECTED));
    }
    List<VariableReading> v = arrays.get(1).candidates();
    boolean sharingIsStated = !mapping.g().axes().isEmpty() && mapping.v().axes().contains("S");
    int expected =
        v.stream()
            .filter(one -> sharingIsStated && one.rank() == Rank.EXPECTED)
            .mapToInt(one -> one.variable().length('S'))
            .reduce(1, Math::max);
    return v.stream()
        .map(one -> one.variable().length('S'))
        .distinct()
        .map(
            count ->
                new Frame(
                    first,
                    own.withRealizations(count),
                    count == expected ? Rank.EXPECTED : Rank.SQUEEZED));
  }

  private Stream<Reading> within(Frame frame) {
    Stream<List<VariableReading>> parts = Stream.of(List.of());
    for (Hop hop : hops()) {
      List<List<VariableReading>> ways = waysToRead(hop, frame);
      parts =
          parts.flatMap(
              start ->
                  ways.stream().map(way -> Stream.concat(start.stream(), way.stream()).toList()));
    }
    return parts.map(all -> new Reading(frame.sizes, all, frame.sharing));
  }

  /** A hop's variables have one order of axes, unless only their own names let them differ. */
  private List<List<VariableReading>> waysToRead(Hop hop, Frame frame) {
    List<List<VariableReading>> fitting =
        arrays.stream()
            .filter(array -> array.hop() == hop)
            .map(array -> fitting(array, frame).toList())
            .toList();
    List<List<VariableReading>> alike = ways(hop, fitting, candidates -> Optional.empty());
    return alike.isEmpty()
        ? ways(
            hop,
            fitting,
            candidates ->
                candidates.stream().filter(one -> one.rank() == Rank.EXPECTED).findFirst())
        : alike;
  }

  /** For each order of axes, the candidate of each variable that follows it, or else a stand-in. */
  private static List<List<VariableReading>> ways(
      Hop hop,
      List<List<VariableReading>> variables,
      Function<List<VariableReading>, Optional<VariableReading>> standIn) {
    return Stream.of(hop.letters(), hop.letters() + "C")
        .flatMap(letters -> Variable.orders(letters, letters.length()))
        .map(
            order ->
                variables.stream()
                    .flatMap(all -> following(order, all).or(() -> standIn.apply(all)).stream())
                    .toList())
        .filter(way -> way.size() == variables.size())
        .distinct()
        .toList();
  }

  private static Optional<VariableReading> following(
      String order, List<VariableReading> candidates) {
    return candidates.stream()
        .filter(one -> one.variable().follows(order))
        .filter(one -> one.variable().isStacked() == order.contains("C"))
        .findFirst();
  }

  private Stream<VariableReading> fitting(StoredArray array, Frame frame) {
    return array.equals(arrays.get(0))
        ? Stream.of(frame.first)
        : array.candidates().stream().filter(one -> frame.sizes.fit(one.variable()));
  }
}
