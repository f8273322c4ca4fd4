package dev.starris.datasets.mapping;

import dev.starris.SolverSettings;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches the users of v with their direct links and their sides. */
final class Users {
  private Users() {}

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
          "the number of users is "
              + Variable.users(d)
              + " in "
              + names(d)
              + ", but "
              + Variable.users(v)
              + " in "
              + names(v));
    }
  }

  static List<UserSide> sides(Mapping mapping, List<Variable> v) throws Misfit {
    List<UserSide> given = mapping.sides();
    int users = Variable.users(v);
    if (given.isEmpty() ? v.size() != 2 : given.size() != users) {
      throw new Misfit(
          "channels.sides must give t, r or none for each of the "
              + users
              + " users in "
              + names(v));
    }
    if (users - Collections.frequency(given, UserSide.NONE) > SolverSettings.MAX_USERS) {
      throw new Misfit(
          "there are "
              + users
              + " users in "
              + names(v)
              + ", and the limit is "
              + SolverSettings.MAX_USERS
              + ": leave some out with none in channels.sides");
    }
    if (!given.isEmpty()) {
      return given;
    }
    return IntStream.range(0, users)
        .mapToObj(user -> user < v.get(0).length('U') ? UserSide.T : UserSide.R)
        .toList();
  }

  private static String names(List<Variable> variables) {
    return variables.stream().map(Variable::name).collect(Collectors.joining(" and "));
  }
}
