package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.decibels;
import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.letters;
import static dev.starris.jobs.study.value.Words.oneOf;
import static dev.starris.jobs.study.value.Words.text;

import dev.starris.datasets.mapping.Hop;
import dev.starris.datasets.mapping.HopMapping;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mapping.UserSide;
import java.util.List;
import java.util.stream.Stream;

/** Which variables of a channel file hold which link. */
final class MappingKeys {
  private record HopKeys(
      Key<String> variable, Key<String> axes, Key<Boolean> conjugate, Key<Double> gain) {
    static HopKeys of(Hop hop) {
      String[] names = hop.standardNames().toArray(String[]::new);
      String variable = hop.key() + ".variable";
      return new HopKeys(
          ofFile(
              hop == Hop.G
                  ? Key.fixed(variable, text("a name"), names[0])
                  : Key.list(variable, text("names"), names)),
          ofFile(
              Key.fixed(hop.key() + ".axes", letters(hop.letters()).or("auto", "", null), "auto")),
          ofFile(Key.fixed(hop.key() + ".conjugate", flag(), "false")),
          ofFile(Key.fixed(hop.key() + ".gain", decibels(-300, 300), "0 dB")));
    }

    Stream<Key<?>> all() {
      return Stream.of(variable, axes, conjugate, gain);
    }

    HopMapping mapping(Values values) {
      return new HopMapping(
          values.all(variable), values.get(axes), values.get(conjugate), values.get(gain));
    }
  }

  private static final HopKeys G = HopKeys.of(Hop.G);
  private static final HopKeys V = HopKeys.of(Hop.V);
  private static final HopKeys D = HopKeys.of(Hop.D);
  private static final Key<UserSide> SIDES =
      ofFile(Key.list("channels.sides", oneOf(UserSide.class)));

  static final List<Key<?>> ALL =
      Stream.concat(Stream.of(G, V, D).flatMap(HopKeys::all), Stream.of(SIDES)).toList();

  private MappingKeys() {}

  static Mapping mapping(Draft draft) {
    Values values = draft.values();
    List<UserSide> sides = values.all(SIDES);
    if (!sides.isEmpty() && !(sides.contains(UserSide.T) && sides.contains(UserSide.R))) {
      throw draft.refusal("channels.sides needs at least one t and one r", List.of(SIDES));
    }
    if (values.all(V.variable).isEmpty()) {
      throw draft.refusal("channels.v.variable needs at least one name", List.of(V.variable));
    }
    return new Mapping(G.mapping(values), V.mapping(values), D.mapping(values), sides);
  }

  private static <T> Key<T> ofFile(Key<T> key) {
    return key.when(values -> !RunKeys.generated(values));
  }
}
