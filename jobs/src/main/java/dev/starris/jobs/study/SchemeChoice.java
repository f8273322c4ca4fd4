package dev.starris.jobs.study;

import dev.starris.Baseline;
import dev.starris.jobs.study.value.Words;
import dev.starris.model.Scheme;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value of the key {@code schemes}: a scheme whose surface is optimised, or a baseline.
 *
 * @param rule how the users are served; a baseline serves them at once, as {@code ES} does
 * @param baseline what sets the surface; null where it is optimised
 */
public record SchemeChoice(Scheme rule, @Nullable Baseline baseline) {
  /** The schemes, and then the baselines. */
  public static final List<SchemeChoice> ALL =
      Stream.concat(
              Stream.of(Scheme.values()).map(scheme -> new SchemeChoice(scheme, null)),
              Stream.of(Baseline.values()).map(baseline -> new SchemeChoice(Scheme.ES, baseline)))
          .toList();

  /** As in studies, and in the column {@code scheme}. */
  public String name() {
    return Words.name(baseline == null ? rule : baseline);
  }
}
