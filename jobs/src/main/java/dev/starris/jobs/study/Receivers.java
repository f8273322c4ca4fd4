package dev.starris.jobs.study;

import dev.starris.model.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Turns the lists of a study into lists with an entry for each receiver, T side first. */
final class Receivers {
  private Receivers() {}

  static List<Role> roles(Values point) {
    return ordered(point, DemandKeys.ROLES, point.all(DemandKeys.ROLES), Role.USER);
  }

  static double[] numbers(Values point, Key<Double> key, double otherwise) {
    return numbers(point, key, point.all(key), otherwise);
  }

  /** A list that concerns only the role user may leave the other receivers out. */
  static double[] numbers(Values point, Key<?> key, List<Double> given, double otherwise) {
    List<Role> roles = point.all(DemandKeys.ROLES);
    List<Double> listed = given;
    if (!given.isEmpty() && given.size() == Collections.frequency(roles, Role.USER)) {
      listed = new ArrayList<>();
      int user = 0;
      for (Role role : roles) {
        listed.add(role == Role.USER ? given.get(user++) : otherwise);
      }
    }
    return ordered(point, key, listed, otherwise).stream().mapToDouble(x -> x).toArray();
  }

  static <T> List<T> ordered(Values point, Key<?> key, List<T> given, T otherwise) {
    List<Integer> order = GeometryKeys.userOrder(point);
    List<T> listed = GeometryKeys.asListed(point, key, given, order.size(), otherwise);
    return order.stream().map(listed::get).toList();
  }
}
