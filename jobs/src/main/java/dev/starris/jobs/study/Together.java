package dev.starris.jobs.study;

import dev.starris.jobs.study.text.Entry;
import dev.starris.jobs.study.value.Tuples;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Axes that advance in step, so that their values are paired and not multiplied out. */
final class Together {
  static final Key<List<String>> GROUPS = Key.freeList("together", Tuples.keyNames(Entry::spelled));

  private Together() {}

  static boolean names(Values study, Key<?> key) {
    return study.all(GROUPS).stream().anyMatch(group -> group.contains(key.name()));
  }

  /** The groups by their keys' columns. */
  static List<List<String>> columns(Values values) {
    return values.all(GROUPS).stream()
        .map(names -> values.keys().stream().filter(key -> names.contains(key.name())))
        .map(keys -> keys.map(Key::column).toList())
        .toList();
  }

  /** The study's groups of axes. Those of one group have equally many values. */
  static List<List<Key<?>>> groups(Draft draft) {
    Set<String> seen = new HashSet<>();
    List<List<Key<?>>> groups = new ArrayList<>();
    for (List<String> names : draft.values().all(GROUPS)) {
      List<Key<?>> group = new ArrayList<>();
      for (String name : names) {
        group.add(axis(draft, name));
        if (!seen.add(name)) {
          throw draft.refusal(
              "together names " + name + " twice: put all that advances with it in one list",
              List.of(GROUPS));
        }
      }
      requireInStep(draft, group);
      groups.add(group);
    }
    return groups;
  }

  /** One copy of the values for each step of this group. */
  static List<Values> steps(Values values, List<Key<?>> group) {
    List<Values> steps = new ArrayList<>();
    for (int step = 0; step < values.all(group.get(0)).size(); step++) {
      Values narrowed = values;
      for (Key<?> key : group) {
        narrowed = at(narrowed, key, step);
      }
      steps.add(narrowed);
    }
    return steps;
  }

  private static <T> Values at(Values values, Key<T> key, int step) {
    return values.with(key, List.of(values.all(key).get(step)));
  }

  private static Key<?> axis(Draft draft, String name) {
    return draft.values().keys().stream()
        .filter(key -> key.name().equals(name) && key.role() == Role.AXIS)
        .findAny()
        .orElseThrow(
            () ->
                draft.refusal(
                    "together names '"
                        + name
                        + "', which is no key that can be swept: give each"
                        + " in full, as in [[surface.elements, base-station.antennas]]",
                    List.of(GROUPS)));
  }

  private static void requireInStep(Draft draft, List<Key<?>> group) {
    if (group.size() < 2) {
      throw draft.refusal(
          "together needs two keys or more in each list, as in"
              + " [[surface.elements, base-station.antennas]]",
          List.of(GROUPS));
    }
    Values study = draft.values();
    if (group.stream().map(key -> study.all(key).size()).distinct().count() > 1) {
      String counts =
          group.stream()
              .map(key -> key.name() + " has " + study.all(key).size())
              .collect(Collectors.joining(" and "));
      throw draft.refusal(
          "axes that advance together need equally many values, but " + counts,
          Stream.concat(Stream.of(GROUPS), group.stream()).toList());
    }
  }
}
