package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.plain;

import dev.starris.jobs.study.text.Entry;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** Notices levels that are allowed, but far more often come from a lost sign or a wrong unit. */
final class LevelCheck {
  /** Channels that were divided by the noise come with a noise of 1 W at most. */
  private static final double MAX_SCALED_NOISE_DBM = 30;

  /** Thermal noise in 250 Hz. */
  private static final double MIN_REAL_NOISE_DBM = -150;

  /** A greater gain at one metre shows that the study does not mean real path loss. */
  private static final double MAX_REAL_REFERENCE_GAIN_DB = -20;

  private static final double MAX_REAL_BUDGET_DBM = 80;
  private static final double MAX_REAL_HARVEST_DBM = 20;

  private LevelCheck() {}

  static Stream<String> warnings(Draft draft) {
    Values study = draft.values();
    Key<Double> noise = DemandKeys.noiseKey(study);
    boolean hasPathLoss =
        RunKeys.generated(study)
            && Collections.max(study.all(FadingKeys.REFERENCE_GAIN)) <= MAX_REAL_REFERENCE_GAIN_DB;
    double loudest = hasPathLoss ? PathLossCheck.MAX_REAL_NOISE_DBM : MAX_SCALED_NOISE_DBM;
    return Stream.of(
            warning(
                draft,
                List.of(noise, SurfaceKeys.AMPLIFIER_NOISE),
                dbm -> dbm > loudest,
                "dBm is far above any receiver's noise: is a minus sign missing, or the unit wrong?"),
            warning(
                draft,
                List.of(noise, SurfaceKeys.AMPLIFIER_NOISE),
                dbm -> Double.isFinite(dbm) && dbm < MIN_REAL_NOISE_DBM,
                "dBm looks like a density in dBm/Hz: add 10 log10 of the bandwidth in Hz"),
            warning(
                draft,
                List.of(
                    AimKeys.BUDGET,
                    AimKeys.USER_BUDGET,
                    AimKeys.OWN_BUDGETS,
                    SurfaceKeys.AMPLIFIER_POWER),
                dbm -> dbm > MAX_REAL_BUDGET_DBM,
                "dBm is more than 100 kW: is the unit wrong?"),
            warning(
                draft,
                List.of(AimKeys.HARVEST_FLOOR),
                dbm -> hasPathLoss && dbm > MAX_REAL_HARVEST_DBM,
                "dBm is more than a harvester can receive: is a minus sign missing?"),
            warning(
                draft,
                List.of(EstimationKeys.ERROR),
                db -> db > 0,
                "dB makes the error stronger than the channel: is a minus sign missing?"))
        .flatMap(lines -> lines);
  }

  private static Stream<String> warning(
      Draft draft, List<Key<Double>> keys, DoublePredicate odd, String doubt) {
    Stream.Builder<String> lines = Stream.builder();
    for (Key<Double> key : keys) {
      Entry entry = draft.entry(key).orElse(null);
      Double level = draft.values().all(key).stream().filter(odd::test).findFirst().orElse(null);
      if (entry != null && level != null) {
        lines.add(
            "%s: %s of %s %s"
                .formatted(entry.where(), key.name(), plain(Math.rint(10 * level) / 10), doubt));
      }
    }
    return lines.build();
  }
}
