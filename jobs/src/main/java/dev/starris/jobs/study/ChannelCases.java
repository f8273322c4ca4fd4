package dev.starris.jobs.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sets of channels of a study whose {@code channels.file} has {@code {}} in its path. Each
 * combination of its constants and swept sizes has a file, with a name such as {@code
 * elements=16,kappa=0.5} in that place. Any other study with a file has one case.
 */
final class ChannelCases {
  static final String PLACE = "{}";
  static final List<Key<Integer>> SIZES =
      List.of(
          GeometryKeys.ELEMENTS, GeometryKeys.ANTENNAS, GeometryKeys.T_USERS, GeometryKeys.R_USERS);

  private final Values study;
  private final List<Key<?>> axes;
  private final Map<String, Values> byName = new LinkedHashMap<>();

  ChannelCases(Draft draft) {
    study = draft.values();
    axes =
        Stream.concat(
                draft.swept(List.copyOf(SIZES)).stream(),
                study.named().stream().filter(key -> key.name().startsWith(NamedKeys.CONSTANTS)))
            .filter(key -> haveFiles(study))
            .toList();
    List<Values> cases = List.of(study);
    for (List<Key<?>> group : inStep(draft)) {
      if ((long) cases.size() * study.all(group.get(0)).size() > Sweep.MAX_POINTS) {
        throw draft.refusal(
            "the axes multiply to more than " + Sweep.MAX_POINTS + " sets of channels", axes);
      }
      cases = cases.stream().flatMap(wide -> Together.steps(wide, group).stream()).toList();
    }
    cases.forEach(values -> byName.put(nameOf(values), values));
  }

  static boolean haveFiles(Values study) {
    return study.get(RunKeys.CHANNEL_FILE).contains(PLACE);
  }

  Map<String, Values> byName() {
    return byName;
  }

  boolean sweep(Key<?> key) {
    return axes.contains(key);
  }

  /** The case that a point belongs to. */
  String nameOf(Values point) {
    return axes.isEmpty()
        ? "all"
        : axes.stream()
            .map(
                key ->
                    key.column().replace(NamedKeys.CONSTANTS, "")
                        + "="
                        + key.setting(point).values().get(0))
            .collect(Collectors.joining(","));
  }

  /** All that a program must know to write the files. */
  Map<String, Object> plan() {
    List<Object> cases = new ArrayList<>();
    byName.forEach(
        (name, values) -> {
          Map<String, Object> fields = new TreeMap<>();
          SIZES.forEach(size -> fields.put(size.column(), values.get(size)));
          fields.put(GeometryKeys.USER_ANTENNAS.column(), values.get(GeometryKeys.USER_ANTENNAS));
          fields.put("constants", NamedKeys.constants(values));
          fields.put("name", name);
          cases.add(fields);
        });
    return Map.of(
        "realizations", study.get(RunKeys.REALIZATIONS),
        "seed", study.get(RunKeys.SEED),
        "cases", cases);
  }

  /** The axes, with those that advance together in one group. */
  private List<List<Key<?>>> inStep(Draft draft) {
    List<List<Key<?>>> groups = new ArrayList<>();
    if (!axes.isEmpty()) {
      Together.groups(draft).stream()
          .filter(group -> group.stream().anyMatch(axes::contains))
          .forEach(groups::add);
    }
    axes.stream()
        .filter(key -> !Together.names(study, key))
        .forEach(key -> groups.add(List.of(key)));
    return groups;
  }
}
