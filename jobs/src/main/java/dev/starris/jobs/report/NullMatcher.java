package dev.starris.jobs.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Looks things up by their settings, among which a null has no effect and so matches any value. */
final class NullMatcher<T> {
  private final Map<List<@Nullable Object>, T> bySettings;

  /** Where the nulls stand. There are few such patterns, however many the settings. */
  private final Set<List<Boolean>> patterns = new LinkedHashSet<>();

  NullMatcher(Map<List<@Nullable Object>, T> bySettings) {
    this.bySettings = bySettings;
    bySettings.keySet().forEach(key -> patterns.add(key.stream().map(Objects::isNull).toList()));
  }

  /** The things whose settings are these, or these with more nulls. One may come twice. */
  List<T> matching(List<@Nullable Object> settings) {
    List<T> found = new ArrayList<>();
    for (List<Boolean> pattern : patterns) {
      List<@Nullable Object> masked = new ArrayList<>();
      for (int i = 0; i < settings.size(); i++) {
        masked.add(pattern.get(i) ? null : settings.get(i));
      }
      T match = bySettings.get(masked);
      if (match != null) {
        found.add(match);
      }
    }
    return found;
  }
}
