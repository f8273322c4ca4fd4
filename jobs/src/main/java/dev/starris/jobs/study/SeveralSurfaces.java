package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.whole;

import dev.starris.SolverSettings;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.Division;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.SurfacePlace;
import dev.starris.jobs.study.value.Numbers;
import dev.starris.jobs.study.value.Tuples;
import dev.starris.jobs.study.value.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The surfaces of a study, which has one unless it lists several. In a scene their positions make
 * them several, and with a channel file the users' sides at each do.
 */
final class SeveralSurfaces {
  private static final ValueType<Double> TURN = Numbers.degrees(-360, 360);
  private static final ValueType<Double> LEAN = Numbers.degrees(-90, 90);

  static final Key<Position> POSITIONS =
      Key.list("per-surface.position", Tuples.position(GeometryKeys.COORDINATE))
          .when(RunKeys::generated);
  static final Key<String> SIDES =
      Key.list("per-surface.sides", Tuples.sides()).when(values -> !RunKeys.generated(values));
  static final Key<Integer> ELEMENTS =
      Key.list("per-surface.elements", whole(1, SolverSettings.MAX_ELEMENTS))
          .when(SeveralSurfaces::listed);
  private static final Key<Double> OWN_AZIMUTHS =
      Key.list("per-surface.azimuth", TURN).when(RunKeys::generated);
  private static final Key<Double> OWN_TILTS =
      Key.list("per-surface.tilt", LEAN).when(RunKeys::generated);
  private static final Key<Double> AZIMUTH =
      Key.axis("surface.azimuth", "surface_azimuth_deg", TURN, "0 deg")
          .when(values -> RunKeys.generated(values) && values.isDefault(OWN_AZIMUTHS));
  private static final Key<Double> TILT =
      Key.axis("surface.tilt", "surface_tilt_deg", LEAN, "0 deg")
          .when(values -> RunKeys.generated(values) && values.isDefault(OWN_TILTS));

  static final List<Key<?>> ALL =
      List.of(POSITIONS, SIDES, ELEMENTS, OWN_AZIMUTHS, OWN_TILTS, AZIMUTH, TILT);

  private SeveralSurfaces() {}

  static int count(Values values) {
    return Math.max(1, values.all(listing(values)).size());
  }

  private static boolean listed(Values values) {
    return !values.isDefault(listing(values));
  }

  private static Key<?> listing(Values values) {
    return RunKeys.generated(values) ? POSITIONS : SIDES;
  }

  /** Checks the lists against each other, and makes M the sum of the surfaces' own sizes. */
  static void settle(Draft draft) {
    Values study = draft.values();
    if (count(study) > Scene.MAX_SURFACES) {
      throw draft.refusal(
          "a study takes at most " + Scene.MAX_SURFACES + " surfaces", List.of(listing(study)));
    }
    List<Integer> sizes = study.all(ELEMENTS);
    // A file of one surface may stand in for a scene of several, whose keys then have no effect.
    if (sizes.isEmpty() || (!listed(study) && !study.isDefault(POSITIONS))) {
      return;
    }
    if (!listed(study) || sizes.size() != count(study)) {
      throw draft.refusal(
          "%s has %s surfaces, but %s has %s: give both an entry for each surface"
              .formatted(
                  ELEMENTS.name(),
                  sizes.size(),
                  listing(study).name(),
                  study.all(listing(study)).size()),
          List.of(ELEMENTS, listing(study)));
    }
    int total = sizes.stream().mapToInt(size -> size).sum();
    boolean given = !RunKeys.generated(study) || draft.entry(GeometryKeys.ELEMENTS).isPresent();
    if (given && !study.all(GeometryKeys.ELEMENTS).equals(List.of(total))) {
      throw draft.refusal(
          "%s adds up to %s, but all surfaces together have %s elements: make them agree, or remove it to share those evenly"
              .formatted(ELEMENTS.name(), total, GeometryKeys.ELEMENTS.setting(study).display()),
          List.of(ELEMENTS, GeometryKeys.ELEMENTS));
    }
    draft.set(GeometryKeys.ELEMENTS, total);
  }

  /** The surfaces of a scene. */
  static List<SurfacePlace> places(Values point) {
    List<Position> centres =
        listed(point) ? point.all(POSITIONS) : List.of(GeometryKeys.surface(point));
    List<Integer> sizes = sizes(point);
    List<Double> azimuths = forEach(point, OWN_AZIMUTHS, AZIMUTH);
    List<Double> tilts = forEach(point, OWN_TILTS, TILT);
    return IntStream.range(0, centres.size())
        .mapToObj(
            s -> new SurfacePlace(centres.get(s), sizes.get(s), azimuths.get(s), tilts.get(s)))
        .toList();
  }

  /**
   * How the study divides the elements of its channel file; empty if it leaves them as they are.
   */
  static Optional<Division> division(Draft draft) {
    Values study = draft.values();
    List<String> sides = study.all(SIDES);
    if (sides.isEmpty()) {
      return Optional.empty();
    }
    ChannelShape shape = GeometryKeys.shape(study);
    String first = "t".repeat(shape.transmissionUsers()) + "r".repeat(shape.reflectionUsers());
    if (!sides.get(0).equals(first)
        || sides.stream().anyMatch(each -> each.length() != first.length())) {
      throw draft.refusal(
          "%s needs a list for each surface, with a side for each of the %s users, T users first. The first list must be %s, as in the channel file"
              .formatted(SIDES.name(), shape.users(), SIDES.type().render().apply(first)),
          List.of(SIDES));
    }
    if (sides.size() > shape.elements()) {
      throw draft.refusal(
          "there are more surfaces than the " + shape.elements() + " elements: list fewer",
          List.of(SIDES));
    }
    int each = study.get(GeometryKeys.USER_ANTENNAS);
    return Optional.of(
        Division.of(
            sizes(study),
            shape.users() * each,
            (surface, row) -> sides.get(surface).charAt(row / each) == 't'));
  }

  /** Writes into the study how its channel file is divided, unless the study says so itself. */
  static void adopt(Draft draft, Division stored) {
    if (!stored.hasSeveral()) {
      return;
    }
    int each = draft.values().get(GeometryKeys.USER_ANTENNAS);
    List<String> sides = new ArrayList<>();
    for (List<Boolean> rows : stored.transmits()) {
      if (IntStream.range(0, rows.size())
          .anyMatch(row -> !rows.get(row).equals(rows.get(row - row % each)))) {
        throw draft.refusal(
            "the channel file has the antennas of one user on different sides of a surface: change users.antennas",
            List.of(GeometryKeys.USER_ANTENNAS));
      }
      sides.add(
          IntStream.range(0, rows.size() / each)
              .mapToObj(user -> rows.get(user * each) ? "t" : "r")
              .collect(Collectors.joining()));
    }
    if (draft.values().isDefault(SIDES)) {
      draft.setAll(SIDES, sides);
    }
    if (draft.values().isDefault(ELEMENTS) && count(draft.values()) == sides.size()) {
      draft.setAll(ELEMENTS, stored.elements());
    }
  }

  /** Without sizes of their own the surfaces share M evenly, and the first take what is left. */
  private static List<Integer> sizes(Values point) {
    int total = point.get(GeometryKeys.ELEMENTS);
    int count = count(point);
    return point.isDefault(ELEMENTS)
        ? IntStream.range(0, count)
            .mapToObj(s -> total / count + (s < total % count ? 1 : 0))
            .toList()
        : point.all(ELEMENTS);
  }

  private static List<Double> forEach(Values point, Key<Double> own, Key<Double> shared) {
    List<Double> given = point.all(own);
    if (!given.isEmpty() && given.size() != count(point)) {
      throw new IllegalArgumentException(
          "%s needs a value for each of the %s surfaces, but has %s"
              .formatted(own.name(), count(point), given.size()));
    }
    return given.isEmpty() ? Collections.nCopies(count(point), point.get(shared)) : given;
  }
}
