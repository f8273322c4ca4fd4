package dev.starris.jobs.study;

import static dev.starris.jobs.study.value.Numbers.wholeLong;
import static dev.starris.jobs.study.value.Words.flag;
import static dev.starris.jobs.study.value.Words.text;

import java.util.List;

/** Which channels a study takes, how many, and what it stores. */
final class RunKeys {
  static final long MAX_REALIZATIONS = 1_000_000_000;

  static final Key<Long> REALIZATIONS =
      Key.free("realizations", wholeLong(1, MAX_REALIZATIONS), "100");
  static final Key<Long> SEED =
      Key.fixed("seed", wholeLong(0, Long.MAX_VALUE), "1")
          .when(
              point ->
                  generated(point)
                      || SurfaceKeys.isBaseline(point)
                      || DesignerKeys.isUsers(point)
                      || !point.isDefault(EstimationKeys.ERROR));
  static final Key<String> CHANNEL_FILE = Key.free("channels.file", text("a path"), "");
  static final Key<String> CHANNEL_FINGERPRINT =
      Key.fixed("channels.fingerprint", text("16 hexadecimal digits"), "")
          .when(values -> !generated(values));
  static final Key<Boolean> STORE_DESIGNS = Key.free("output.designs", flag(), "false");

  static final List<Key<?>> ALL =
      List.of(REALIZATIONS, SEED, CHANNEL_FILE, CHANNEL_FINGERPRINT, STORE_DESIGNS);

  private RunKeys() {}

  /** Whether the channels come from the fading model. */
  static boolean generated(Values values) {
    return values.isDefault(CHANNEL_FILE);
  }
}
