package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.metres;
import static dev.starris.jobs.study.value.Numbers.whole;

import dev.starris.SolverSettings;
import dev.starris.datasets.ChannelShape;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.Scene;
import dev.starris.jobs.study.value.ValueType;
import java.util.Collections;
import java.util.List;

/** How many elements, antennas and users there are, and where they stand. */
final class GeometryKeys {
  private static final double FAR = 1e6;
  private static final ValueType<Double> COORDINATE = metres(-FAR, FAR);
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
  static final Key<Double> BASE_X = baseCoordinate("x");
  static final Key<Double> BASE_Y = baseCoordinate("y");
  static final Key<Double> BASE_Z = baseCoordinate("z");
  static final Key<Double> SURFACE_X = surfaceCoordinate("x", "0 m");
  static final Key<Double> SURFACE_Y = surfaceCoordinate("y", "50 m");
  static final Key<Double> SURFACE_Z = surfaceCoordinate("z", "0 m");
  static final Key<Double> OWN_DISTANCES =
      Key.list("per-user.distance", DISTANCE).when(RunKeys::generated);
  static final Key<Double> USER_DISTANCE =
      Key.axis("users.distance", "user_distance_m", DISTANCE, "3 m")
          .when(values -> RunKeys.generated(values) && values.isDefault(OWN_DISTANCES));

  static final List<Key<?>> ALL =
      List.of(
          ELEMENTS,
          ANTENNAS,
          T_USERS,
          R_USERS,
          BASE_X,
          BASE_Y,
          BASE_Z,
          SURFACE_X,
          SURFACE_Y,
          SURFACE_Z,
          OWN_DISTANCES,
          USER_DISTANCE);

  private GeometryKeys() {}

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

  static List<Double> userDistances(Values point) {
    return forEachUser(point, OWN_DISTANCES, point.get(USER_DISTANCE));
  }

  /** The values of a per-user key; {@code otherwise} for everyone if it was not given. */
  static List<Double> forEachUser(Values point, Key<Double> key, double otherwise) {
    int users = shape(point).users();
    List<Double> given = point.all(key);
    if (!given.isEmpty() && given.size() != users) {
      throw new IllegalArgumentException(
          key.name()
              + " needs a value for each of the "
              + users
              + " users, T users first, but has "
              + given.size());
    }
    return given.isEmpty() ? Collections.nCopies(users, otherwise) : given;
  }

  private static Key<Double> baseCoordinate(String axis) {
    return Key.fixed("base-station.position." + axis, COORDINATE, "0 m").when(RunKeys::generated);
  }

  private static Key<Double> surfaceCoordinate(String axis, String standard) {
    return Key.axis("surface.position." + axis, "surface_" + axis + "_m", COORDINATE, standard)
        .when(RunKeys::generated);
  }
}
