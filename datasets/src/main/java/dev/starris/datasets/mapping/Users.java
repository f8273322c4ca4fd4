package dev.starris.datasets.mapping;

import dev.starris.SolverSettings;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Matches the users of v, or of the cascaded channels, with their direct links and their sides. */
final class Users {
  private Users() {}

  /** Whether the users of this reading suit their direct links, their sides and the limit. */
  static boolean agree(Mapping mapping, Reading reading) {
    List<Variable> v = reading.of(mapping.usersHop());
    try {
      firstWithDirectLink(mapping, v, reading.of(Hop.D));
      sides(mapping, v);
      return true;
    } catch (Misfit e) {
      return false;
    }
  }

  /** 0, unless the file has d_r and no d_t. */
  static int firstWithDirectLink(Mapping mapping, List<Variable> v, List<Variable> d)
      throws Misfit {
    List<String> names = mapping.d().variables();
    if (d.isEmpty()) {
      return 0;
    }
    if (names.size() != v.size()) {
      requireSameUsers(d, v);
      return 0;
    }
    int absent = names.indexOf(d.get(0).name());
    for (int i = 0; i < d.size(); i++) {
      requireSameUsers(List.of(d.get(i)), List.of(v.get(absent + i)));
    }
    return Variable.users(v.subList(0, absent));
  }

  private static void requireSameUsers(List<Variable> d, List<Variable> v) throws Misfit {
    if (Variable.users(d) != Variable.users(v)) {
      throw new Misfit(
          "the number of users is %s in %s, but %s in %s: check %s.axes and %s"
              .formatted(
                  Variable.users(d),
                  Variable.names(d),
                  Variable.users(v),
                  Variable.names(v),
                  Hop.D.key(),
                  axesKey(v)));
    }
  }

  private static String axesKey(List<Variable> variables) {
    return variables.get(0).hop().key() + ".axes";
  }

  static List<UserSide> sides(Mapping mapping, List<Variable> v) throws Misfit {
    List<UserSide> given = mapping.sides();
    int users = Variable.users(v);
    if (given.isEmpty() ? v.size() != 2 : given.size() != users) {
      throw new Misfit(
          "channels.sides must give t, r or none for each of the %s users in %s; if that number is wrong, set %s"
              .formatted(users, Variable.names(v), axesKey(v)));
    }
    if (users - Collections.frequency(given, UserSide.NONE) > SolverSettings.MAX_USERS) {
      throw new Misfit(
          "there are %s users in %s, and the limit is %s: leave some out with none in channels.sides, or set %s"
              .formatted(users, Variable.names(v), SolverSettings.MAX_USERS, axesKey(v)));
    }
    if (!given.isEmpty()) {
      return given;
    }
    return IntStream.range(0, users)
        .mapToObj(user -> user < v.get(0).length('U') ? UserSide.T : UserSide.R)
        .toList();
  }
}
