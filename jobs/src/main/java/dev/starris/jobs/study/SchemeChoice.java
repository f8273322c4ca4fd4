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
 * @param name as in studies, and in the column {@code scheme}
 */
public record SchemeChoice(Scheme rule, @Nullable Baseline baseline, String name) {
  /** Every element reflects all its energy. */
  static final SchemeChoice REFLECT_ONLY = new SchemeChoice(Scheme.UES, null, "reflect-only");

  /** Every element transmits the share {@code surface.split}. */
  static final SchemeChoice FIXED_SPLIT = new SchemeChoice(Scheme.UES, null, "fixed-split");

  /** The schemes, and then the baselines. */
  public static final List<SchemeChoice> ALL =
      Stream.of(
              Stream.of(Scheme.values()).map(scheme -> new SchemeChoice(scheme, null)),
              Stream.of(Baseline.values()).map(baseline -> new SchemeChoice(Scheme.ES, baseline)),
              Stream.of(REFLECT_ONLY, FIXED_SPLIT))
          .flatMap(choices -> choices)
          .toList();

  /** One that is named after its rule or its baseline. */
  public SchemeChoice(Scheme rule, @Nullable Baseline baseline) {
    this(rule, baseline, Words.name(baseline == null ? rule : baseline));
  }
}
