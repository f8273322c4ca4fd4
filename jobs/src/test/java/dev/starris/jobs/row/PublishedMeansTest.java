package dev.starris.jobs.row;

import static dev.starris.jobs.row.PublishedTable.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick points of the papers by Zhao et al., Wu and Zhang, and Liu et al. */
class PublishedMeansTest {
  static Stream<Map<String, String>> zhao() throws IOException {
    return PublishedTable.lines("mimo-curves").stream()
        .filter(line -> line.get("scheme").equals("es") && line.get("budget_dbm").equals("30"))
        .filter(line -> line.get("elements").equals("16") || line.get("antennas").equals("1"));
  }

  /** Their search is local, so ours may be better, but a wrong model would be far off. */
  @ParameterizedTest
  @MethodSource
  void zhao(Map<String, String> line) {
    double ours =
        PublishedTable.meanRate(
            "mimo",
            "schemes=es",
            "realizations=" + (line.get("antennas").equals("1") ? 5 : 40),
            "base-station={power=30 dBm, antennas=" + line.get("antennas") + "}",
            "users.antennas=" + line.get("user_antennas"),
            "surface={elements="
                + line.get("elements")
                + ", group-size="
                + line.get("group_size")
                + "}");

    assertThat(ours - number(line, "sum_rate")).isBetween(-0.5, 1.5);
  }

  static Stream<Map<String, String>> wuAndZhang() throws IOException {
    return PublishedTable.lines("ris-power-curves").stream()
        .filter(line -> line.get("scheme").equals("es") && line.get("figure").equals("4"))
        .filter(line -> line.get("user_shift_y_m").equals("50"));
  }

  @ParameterizedTest
  @MethodSource
  void wuAndZhang(Map<String, String> line) {
    double ours =
        PublishedTable.meanDbm(
            "ris-elements",
            "schemes=es",
            "realizations=200",
            "users.shift.y=50 m",
            "surface.elements=" + line.get("elements"));

    assertThat(ours).isCloseTo(number(line, "power_dbm"), within(0.3));
  }

  /** {@link OtherPapersTest} has NOMA with equal rates. */
  static Stream<Map<String, String>> liu() throws IOException {
    return PublishedTable.lines("noma-curves").stream()
        .filter(line -> line.get("access").equals("oma") || line.get("figure").equals("3b"))
        .filter(line -> line.get("elements").equals("20"));
  }

  @ParameterizedTest
  @MethodSource
  void liu(Map<String, String> line) {
    double ours =
        PublishedTable.meanDbm(
            line.get("figure").equals("3a") ? "oma" : "unequal-rates",
            "realizations=200",
            "access=" + line.get("access"),
            "schemes=" + line.get("scheme"),
            "surface={elements=20, phases=" + line.get("phases") + "}");

    assertThat(ours).isCloseTo(number(line, "power_dbm"), within(0.8));
  }
}
