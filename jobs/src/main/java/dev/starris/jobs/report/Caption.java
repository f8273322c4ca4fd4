package dev.starris.jobs.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What is held fixed in a plot.
 *
 * @param text as in "Unicast, N = 2, SINR = 0 dB"
 * @param slug for a file's name: the traffic, and the values that tell it from others
 */
record Caption(String text, String slug) {
  private static final int MAX_SLUG_LENGTH = 160;
  private static final int MAX_LISTED = 5;
  private static final Set<String> USUAL = Set.of("sdma", "downlink");
  private static final Set<String> ALWAYS_TOLD =
      Set.of("scheme", "elements", "antennas", "sinr_db", "budget_dbm", "user_budget_dbm");

  /**
   * Describes a scenario.
   *
   * @param axes all that a plot can run along
   * @param varying those of them that the study sweeps
   * @param plotted those of them that this plot runs along
   */
  static Caption of(Scenario scenario, List<Axis> axes, List<Axis> varying, List<Axis> plotted) {
    String traffic = scenario.traffic();
    List<String> texts = new ArrayList<>();
    List<String> slugs = new ArrayList<>(List.of(traffic.isEmpty() ? "both" : traffic));
    if (!traffic.isEmpty()) {
      texts.add(Axis.capitalised(traffic));
    }
    for (Axis axis : axes) {
      Object value = scenario.value(axis);
      if (value == null || plotted.contains(axis)) {
        continue;
      }
      if (varying.contains(axis)) {
        slugs.add(axis.slug(value));
      }
      boolean speaks = axis.is("access") || axis.is("link");
      boolean told =
          speaks ? !USUAL.contains(value.toString()) : ALWAYS_TOLD.contains(axis.column());
      if (told || varying.contains(axis)) {
        texts.add(speaks ? axis.text(value) : axis.setting(value));
      }
    }
    return new Caption(String.join(", ", texts), shortened(String.join("-", slugs)));
  }

  /** This caption with the values that an axis takes in step with the plot's own. */
  Caption inStep(Axis follower, Collection<Scenario> along) {
    List<String> values =
        along.stream()
            .map(scenario -> scenario.value(follower))
            .filter(Objects::nonNull)
            .map(follower::text)
            .toList();
    if (values.isEmpty()) {
      return this;
    }
    String listed =
        values.size() <= MAX_LISTED
            ? String.join(", ", values)
            : values.get(0) + " to " + values.get(values.size() - 1);
    return new Caption(text + ", " + follower.setting(listed, true) + " in step", slug);
  }

  /** File systems take names of 255 bytes. */
  private static String shortened(String slug) {
    return slug.length() <= MAX_SLUG_LENGTH
        ? slug
        : slug.substring(0, MAX_SLUG_LENGTH) + "-" + Integer.toHexString(slug.hashCode());
  }
}
