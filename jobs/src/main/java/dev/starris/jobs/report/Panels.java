package dev.starris.jobs.report;

import dev.starris.jobs.study.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the scenarios of one objective and kind of traffic into plots: for each swept axis, one for
 * each combination of the other axes. A null value means that the key has no effect, so it matches
 * any value: the direct method stands beside each of the SDP method's penalties.
 */
final class Panels {
  private final List<Scenario> scenarios;
  private final List<Axis> axes;
  private final List<Axis> varying;
  private final Set<Scenario> plotted = new HashSet<>();
  private final List<Panel> panels = new ArrayList<>();

  private Panels(List<Scenario> scenarios) {
    this.scenarios = scenarios;
    this.axes = Scenario.axes(scenarios);
    this.varying = Scenario.varying(scenarios);
    varying.forEach(this::addCurves);
    for (Scenario scenario : scenarios) {
      if (!plotted.contains(scenario)) {
        panels.add(Panel.sideBySide(scenario, Caption.of(scenario, axes, varying, List.of())));
      }
    }
  }

  /** Every point is in at least one of them. */
  static List<Panel> of(List<Scenario> scenarios) {
    return families(scenarios).stream().flatMap(same -> new Panels(same).panels.stream()).toList();
  }

  /** A caption for each scenario that tells it from all others, in their order. */
  static Map<Scenario, Caption> captions(List<Scenario> scenarios) {
    Map<Scenario, Caption> captions = new LinkedHashMap<>();
    for (List<Scenario> same : families(scenarios)) {
      List<Axis> axes = Scenario.axes(same);
      List<Axis> varying = Scenario.varying(same);
      same.forEach(
          scenario -> captions.put(scenario, Caption.of(scenario, axes, varying, List.of())));
    }
    return captions;
  }

  private static List<List<Scenario>> families(List<Scenario> scenarios) {
    return List.copyOf(
        scenarios.stream()
            .collect(
                Collectors.groupingBy(
                    scenario -> List.of(scenario.objective(), scenario.traffic()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  private void addCurves(Axis axis) {
    List<Point> leads = scenarios.stream().map(Scenario::lead).toList();
    List<Axis> followers = scenarios.get(0).roles().followers(axis, varying, leads);
    List<Axis> along = Stream.concat(Stream.of(axis), followers.stream()).toList();
    List<Axis> others = varying.stream().filter(other -> !along.contains(other)).toList();
    Map<List<@Nullable Object>, List<Scenario>> slices = new LinkedHashMap<>();
    for (Scenario scenario : scenarios) {
      slices.computeIfAbsent(scenario.values(others), first -> new ArrayList<>()).add(scenario);
    }
    NullMatcher<List<Scenario>> matcher = new NullMatcher<>(slices);
    slices.forEach(
        (key, slice) -> {
          SortedMap<Object, Scenario> curve = new TreeMap<>(axis.order());
          for (List<Scenario> matching : matcher.matching(key)) {
            for (Scenario scenario : matching) {
              Object value = scenario.value(axis);
              if (value != null) {
                curve.put(value, scenario);
              }
            }
          }
          if (curve.size() > 1) {
            plotted.addAll(curve.values());
            Caption caption = Caption.of(slice.get(0), axes, varying, along);
            for (Axis follower : followers) {
              caption = caption.inStep(follower, curve.values());
            }
            panels.add(Panel.along(axis, caption, curve));
          }
        });
  }
}
