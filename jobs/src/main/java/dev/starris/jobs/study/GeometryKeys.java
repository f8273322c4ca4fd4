package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.metres;
import static dev.starris.jobs.study.value.Numbers.real;
import static dev.starris.jobs.study.value.Numbers.whole;

import dev.starris.SolverSettings;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.UserArea;
import dev.starris.jobs.study.value.ValueType;
import dev.starris.model.Signals;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** How many elements, antennas and users there are, and where they stand. */
final class GeometryKeys {
  private static final double FAR = 1e6;
  static final ValueType<Double> COORDINATE = metres(-FAR, FAR);
  private static final ValueType<Double> DISTANCE = metres(Scene.MIN_DISTANCE, FAR);
  private static final ValueType<Integer> SIDE_USERS = whole(0, SolverSettings.MAX_USERS);

  static final Key<Integer> ELEMENTS =
      Key.axis("surface.elements", "elements", whole(1, SolverSettings.MAX_ELEMENTS), "10");
  static final Key<Integer> ANTENNAS =
      Key.axis("base-station.antennas", "antennas", whole(1, SolverSettings.MAX_ANTENNAS), "2");
  static final Key<Integer> T_USERS =
      Key.axis("users.transmission", "transmission_users", SIDE_USERS, "1");
  static final Key<Integer> R_USERS =
      Key.axis("users.reflection", "reflection_users", SIDE_USERS, "1");
  static final Key<Integer> USER_ANTENNAS =
      Key.axis("users.antennas", "user_antennas", whole(1, Signals.MAX_USER_ANTENNAS), "1");
  static final Key<Double> BASE_X = baseCoordinate("x");
  static final Key<Double> BASE_Y = baseCoordinate("y");
  static final Key<Double> BASE_Z = baseCoordinate("z");
  static final Key<Double> SURFACE_X = surfaceCoordinate("x", "0 m");
  static final Key<Double> SURFACE_Y = surfaceCoordinate("y", "50 m");
  static final Key<Double> SURFACE_Z = surfaceCoordinate("z", "0 m");
  static final Key<Double> OWN_DISTANCES =
      Key.list("per-user.distance", DISTANCE).when(GeometryKeys::onHalfCircles);
  static final Key<Double> USER_DISTANCE =
      Key.axis("users.distance", "user_distance_m", DISTANCE, "3 m")
          .when(values -> onHalfCircles(values) && values.isDefault(OWN_DISTANCES));
  static final Key<Integer> COLUMNS =
      Key.axis("surface.columns", "surface_columns", whole(1, SolverSettings.MAX_ELEMENTS), "5")
          .when(RunKeys::generated);
  static final Key<Double> SPACING =
      Key.axis("surface.spacing", "surface_spacing", real(0.001, 100), "0.5")
          .when(RunKeys::generated);

  static final List<Key<?>> ALL =
      List.of(
          ELEMENTS,
          ANTENNAS,
          T_USERS,
          R_USERS,
          USER_ANTENNAS,
          BASE_X,
          BASE_Y,
          BASE_Z,
          SURFACE_X,
          SURFACE_Y,
          SURFACE_Z,
          OWN_DISTANCES,
          USER_DISTANCE,
          COLUMNS,
          SPACING);

  private GeometryKeys() {}

  /** Its users are the receivers, however many antennas each has. */
  static ChannelShape shape(Values point) {
    return new ChannelShape(
        point.get(ELEMENTS), point.get(ANTENNAS), point.get(T_USERS), point.get(R_USERS));
  }

  static Position baseStation(Values point) {
    return new Position(point.get(BASE_X), point.get(BASE_Y), point.get(BASE_Z));
  }

  static Position surface(Values point) {
    return new Position(point.get(SURFACE_X), point.get(SURFACE_Y), point.get(SURFACE_Z));
  }

  /** T users first. */
  static List<UserArea> userAreas(Values point) {
    return PlacedUsers.given(point)
        ? List.copyOf(PlacedUsers.discs(point))
        : forEachUser(point, OWN_DISTANCES, point.get(USER_DISTANCE)).stream()
            .<UserArea>map(UserArea.HalfCircle::new)
            .toList();
  }

  /** For each of the point's users, T users first, its index in the study's per-user lists. */
  static List<Integer> userOrder(Values point) {
    return PlacedUsers.given(point)
        ? PlacedUsers.discs(point).stream().map(UserArea.Disc::number).toList()
        : IntStream.range(0, shape(point).users()).boxed().toList();
  }

  /** A per-user key's values, T users first; {@code otherwise} for everyone if it was not given. */
  static List<Double> forEachUser(Values point, Key<Double> key, double otherwise) {
    return Receivers.ordered(point, key, point.all(key), otherwise);
  }

  /** The same, in the study's order. */
  static <T> List<T> asListed(Values point, Key<?> key, List<T> given, int users, T otherwise) {
    if (!given.isEmpty() && given.size() != users) {
      throw new IllegalArgumentException(
          "%s needs a value for each of the %s users, %s, but has %s"
              .formatted(
                  key.name(),
                  users,
                  PlacedUsers.given(point) ? "in the order of their positions" : "T users first",
                  given.size()));
    }
    return given.isEmpty() ? Collections.nCopies(users, otherwise) : given;
  }

  private static boolean onHalfCircles(Values values) {
    return RunKeys.generated(values) && !PlacedUsers.given(values);
  }

  private static Key<Double> baseCoordinate(String axis) {
    return Key.axis(
            "base-station.position." + axis, "base_station_" + axis + "_m", COORDINATE, "0 m")
        .when(RunKeys::generated);
  }

  private static Key<Double> surfaceCoordinate(String axis, String standard) {
    return Key.axis("surface.position." + axis, "surface_" + axis + "_m", COORDINATE, standard)
        .when(values -> RunKeys.generated(values) && values.isDefault(SeveralSurfaces.POSITIONS));
  }
}
