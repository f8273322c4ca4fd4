package dev.starris.jobs.report;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a paper would call a column of the points.
 *
 * @param symbol the short form, for a caption or a legend
 * @param unit empty if it has none
 * @param isUsers whether a user chose the name, as that of a constant, so that its case must stay
 */
record ColumnWords(String name, String symbol, String unit, boolean isUsers) {
  static final ColumnWords RATE_TARGET = new ColumnWords("rate target", "rate", "bit/s/Hz", false);

  private static final int MAX_ACRONYM_LENGTH = 3;
  private static final Map<String, String> UNITS = Map.of("db", "dB", "dbm", "dBm", "m", "m");
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "elements",
          "M",
          "antennas",
          "N",
          "sinr_db",
          "SINR",
          "budget_dbm",
          "power",
          "user_budget_dbm",
          "user power",
          "split",
          "split",
          "phase_bits",
          "phase bits",
          "transmission_users",
          "T users",
          "reflection_users",
          "R users");

  /** Where the column's own name, with spaces, would not do. */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          entry("elements", "number of elements M"),
          entry("antennas", "number of antennas N"),
          entry("sinr_db", "SINR target"),
          entry("budget_dbm", "transmit power budget"),
          entry("user_budget_dbm", "power budget of each user"),
          entry("surface_budget_dbm", "power budget of the surface"),
          entry("surface_noise_dbm", "noise power of the surface"),
          entry("fixed_consumption_dbm", "fixed power consumption"),
          entry("element_consumption_dbm", "power consumption per element"),
          entry("split", "share of the energy that is transmitted"),
          entry("noise_dbm", "noise power"),
          entry("phase_bits", "phase resolution in bits"),
          entry("efficiency", "efficiency of the surface"),
          entry("transmission_users", "number of users on the transmission side"),
          entry("reflection_users", "number of users on the reflection side"),
          entry("user_distance_m", "distance from the surface to the users"),
          entry("reference_gain_db", "path gain at 1 m"),
          entry("exponent_to_surface", "path-loss exponent to the surface"),
          entry("exponent_to_users", "path-loss exponent to the users"),
          entry("rician_to_surface_db", "Rician factor to the surface"),
          entry("rician_to_users_db", "Rician factor to the users"),
          entry("direct_rician_db", "Rician factor of the direct links"),
          entry("direct_exponent", "path-loss exponent of the direct links"),
          entry("direct_extra_loss_db", "extra loss of the direct links"),
          entry("csi_error_db", "channel estimation error"),
          entry("effort", "search effort"));

  static ColumnWords of(String column) {
    if (column.contains(".")) {
      String chosen = column.substring(column.lastIndexOf('.') + 1);
      return new ColumnWords(chosen, chosen, "", true);
    }
    List<String> words = List.of(column.split("_", -1));
    String unit = UNITS.getOrDefault(words.get(words.size() - 1), "");
    String plain = String.join(" ", words.subList(0, words.size() - (unit.isEmpty() ? 0 : 1)));
    String name =
        NAMES.getOrDefault(
            column,
            plain
                .replaceFirst("^base\\b( station)?", "base station")
                .replaceFirst("^(.*) ([xyz])$", "$2 coordinate of the $1"));
    return new ColumnWords(
        name,
        SYMBOLS.getOrDefault(column, name),
        column.equals("rate_floor") ? "bit/s/Hz" : unit,
        false);
  }

  /** What a legend calls a scheme. */
  static String scheme(String word) {
    if (word.equals("none")) {
      return "No surface";
    }
    return word.length() <= MAX_ACRONYM_LENGTH
        ? word.toUpperCase(Locale.ROOT)
        : Axis.capitalised(word.equals("fixed-split") ? "fixed split" : word);
  }
}
