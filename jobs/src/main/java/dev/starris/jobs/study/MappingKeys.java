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
import dev.starris.jobs.study.value.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which variables of a channel file hold which link. */
final class MappingKeys {
  private record HopKeys(
      Key<String> variable, Key<String> axes, Key<Boolean> conjugate, Key<Double> gain) {
    static HopKeys of(Hop hop, Predicate<Values> read) {
      String[] names = hop.standardNames().toArray(String[]::new);
      String variable = hop.key() + ".variable";
      ValueType<String> axes = letters(hop.letters() + "C").or("auto", "", null);
      Predicate<Values> applies = FROM_FILE.and(read);
      return new HopKeys(
          (hop == Hop.G
                  ? Key.fixed(variable, text("a name"), names[0])
                  : Key.list(variable, text("names"), names))
              .when(applies),
          Key.fixed(hop.key() + ".axes", axes, "auto").when(applies),
          Key.fixed(hop.key() + ".conjugate", flag(), "false").when(applies),
          Key.fixed(hop.key() + ".gain", decibels(-300, 300), "0 dB").when(applies));
    }

    Stream<Key<?>> all() {
      return Stream.of(variable, axes, conjugate, gain);
    }

    HopMapping mapping(Values values) {
      return new HopMapping(
          values.all(variable), values.get(axes), values.get(conjugate), values.get(gain));
    }
  }

  private static final Predicate<Values> FROM_FILE = values -> !RunKeys.generated(values);
  private static final HopKeys G = HopKeys.of(Hop.G, values -> !isCascaded(values));
  private static final HopKeys V = HopKeys.of(Hop.V, values -> !isCascaded(values));
  private static final HopKeys D = HopKeys.of(Hop.D, values -> true);
  private static final HopKeys CASCADED = HopKeys.of(Hop.CASCADED, MappingKeys::isCascaded);
  private static final Key<UserSide> SIDES =
      Key.list("channels.sides", oneOf(UserSide.class)).when(FROM_FILE);

  static final List<Key<?>> ALL =
      Stream.concat(Stream.of(G, V, D, CASCADED).flatMap(HopKeys::all), Stream.of(SIDES)).toList();

  private MappingKeys() {}

  static Mapping mapping(Draft draft) {
    Values values = draft.values();
    List<UserSide> sides = values.all(SIDES);
    if (!sides.isEmpty() && sides.stream().allMatch(UserSide.NONE::equals)) {
      throw draft.refusal("channels.sides needs at least one t or r", List.of(SIDES));
    }
    if (values.all(V.variable).isEmpty() && !isCascaded(values)) {
      throw draft.refusal("channels.v.variable needs at least one name", List.of(V.variable));
    }
    if (values.all(GeometryKeys.USER_ANTENNAS).size() > 1) {
      throw draft.refusal(
          "users.antennas says which rows of the channel file are one user, so it cannot be swept: give one value",
          List.of(GeometryKeys.USER_ANTENNAS));
    }
    if (isCascaded(values)) {
      refuseSeparateHops(draft, SurfaceKeys.AMPLIFIER_POWER, "an active surface");
      refuseSeparateHops(draft, SurfaceKeys.GROUP_SIZE, "a beyond-diagonal surface");
    }
    return new Mapping(
        G.mapping(values),
        V.mapping(values),
        D.mapping(values),
        CASCADED.mapping(values),
        sides,
        values.get(GeometryKeys.USER_ANTENNAS));
  }

  /** Where the mapping gives other keys a meaning that their author may not expect. */
  static Stream<String> warnings(Draft draft) {
    Values values = draft.values();
    Stream.Builder<String> warnings = Stream.builder();
    if (isCascaded(values) && !values.isDefault(EstimationKeys.ERROR)) {
      warnings.add(
          "csi.error is added to G and v, which cascaded channels do not decide, so the results depend on how starris splits them: give G and v themselves");
    }
    List<UserSide> sides = values.all(SIDES);
    if (sides.contains(UserSide.R)
        && sides.indexOf(UserSide.R) < sides.lastIndexOf(UserSide.T)
        && values.keys().stream()
            .anyMatch(key -> key.name().startsWith("per-user.") && !values.isDefault(key))) {
      warnings.add(
          "channels.sides lists an R user before a T user, but the per-user keys and the rows have the T users first: check the order of those lists");
    }
    return warnings.build();
  }

  /** A file that is written from cascaded channels looks like one of true hops. */
  static Optional<String> conversionWarning(Values values) {
    return !RunKeys.generated(values) && isCascaded(values)
        ? Optional.of(
            "the G and v that are written are only one way to split the cascaded channels: do not use them with an active or beyond-diagonal surface, or with csi.error")
        : Optional.empty();
  }

  /** Any split of cascaded channels serves a passive diagonal surface, and no other. */
  private static void refuseSeparateHops(Draft draft, Key<?> key, String surface) {
    if (!draft.values().isDefault(key)) {
      throw draft.refusal(
          surface
              + " depends on each hop by itself, which cascaded channels do not tell: give G and v",
          List.of(key, CASCADED.variable));
    }
  }

  private static boolean isCascaded(Values values) {
    return !values.all(CASCADED.variable).isEmpty();
  }
}
