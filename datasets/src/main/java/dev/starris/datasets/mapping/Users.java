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

  /** 0, unless the file has users on both sides, and d_r but no d_t. */
  static int firstWithDirectLink(Mapping mapping, List<Variable> v, List<Variable> d)
      throws Misfit {
    if (d.isEmpty()) {
      return 0;
    }
    List<String> directNames = mapping.d().variables();
    List<String> userNames = mapping.of(mapping.usersHop()).variables();
    if (directNames.size() != userNames.size()) {
      requireSameUsers(d, v);
      return 0;
    }
    int firstDirect = directNames.indexOf(d.get(0).name());
    int firstRead = userNames.indexOf(v.get(0).name());
    for (int i = 0; i < d.size(); i++) {
      int place = firstDirect + i - firstRead;
      if (place < 0 || place >= v.size()) {
        throw new Misfit(
            "it has %s but no users in %s: rename yours, or set %s.variable"
                .formatted(
                    d.get(i).name(), userNames.get(firstDirect + i), mapping.usersHop().key()));
      }
      requireSameUsers(List.of(d.get(i)), List.of(v.get(place)));
    }
    return Variable.users(v.subList(0, firstDirect - firstRead));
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

  /** One for each row of v, which is one antenna of a user. */
  static List<UserSide> sides(Mapping mapping, List<Variable> v) throws Misfit {
    List<UserSide> given = mapping.sides();
    int each = mapping.userAntennas();
    for (Variable variable : v) {
      if (variable.length('U') % each != 0) {
        throw new Misfit(
            "the number of rows in %s is %s, but each user has %s antennas, which are consecutive rows: change users.antennas, or set %s"
                .formatted(variable.name(), variable.length('U'), each, axesKey(v)));
      }
    }
    int users = Variable.users(v) / each;
    List<String> names = mapping.of(mapping.usersHop()).variables();
    if (given.isEmpty() ? names.size() != 2 : given.size() != users) {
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
      return given.stream().flatMap(side -> Collections.nCopies(each, side).stream()).toList();
    }
    int transmitted = v.get(0).name().equals(names.get(0)) ? v.get(0).length('U') : 0;
    return IntStream.range(0, users * each)
        .mapToObj(row -> row < transmitted ? UserSide.T : UserSide.R)
        .toList();
  }
}
