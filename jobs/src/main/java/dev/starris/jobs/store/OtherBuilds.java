package dev.starris.jobs.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells whoever adds to a folder how its stored rows may differ from those of this build. */
final class OtherBuilds {
  private static final String MANY_USERS =
      "with more than two users, the powers, the rates and stored designs, as the search now takes"
          + " other starts, and the bounds and the status that follows from them";

  /** By release: what has changed since. A release that changes results adds to each entry. */
  private static final Map<String, String> CHANGES_SINCE =
      Map.of(
          "0.1.0",
          "unrefined_power_w and sdp_solves, as the paper's algorithms now start elsewhere;"
              + " power_w and stored designs, mostly with refine = false, under ms or with"
              + " quantised phases; lower_bound_w, which is tighter now; status and message; "
              + MANY_USERS,
          "0.2.0",
          MANY_USERS);

  private static final String ANY_RESULT =
      "power_w, unrefined_power_w, lower_bound_w, sdp_solves, status, message and stored designs,"
          + " if the solvers differ";

  private OtherBuilds() {}

  /** Empty if no other version than this one has run in the folder. */
  static Optional<String> warning(Manifest stored, String version, String folder) {
    List<String> others =
        stored.runs().stream()
            .map(Manifest.Run::engine)
            .filter(engine -> !engine.equals(version))
            .distinct()
            .toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    List<String> changes = others.stream().map(OtherBuilds::changesSince).distinct().toList();
    return Optional.of(
        """
        %s was written by starris %s, and this is %s. Its rows are kept, and the channels \
        are the same. These columns may differ between old and new rows: %s. \
        For rows of one build, choose another --out."""
            .formatted(
                folder,
                String.join(" and ", others),
                version,
                changes.size() == 1 ? changes.get(0) : ANY_RESULT));
  }

  private static String changesSince(String version) {
    return CHANGES_SINCE.getOrDefault(version.replaceFirst("\\+.*", ""), ANY_RESULT);
  }
}
