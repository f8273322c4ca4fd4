package dev.starris.jobs.study;

import static dev.starris.jobs.study.StudyFiles.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.starris.datasets.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas, constants and unknowns, as people type them. */
class FormulaStudyTest {
  private static final String ONE_POINT = "traffic = unicast\nschemes = es\n";
  private static final String CLEAN =
      "maximize = \"sum(min(rate, 3) * 2) + rate[0]\"\nsubject-to = [\"rate >= 1\", \"max(power, 1) <= 2\"]";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maximize = sum(min(rate,3)*2) +rate[0]\nsubject-to = [rate>=1, max(power, 1) <= 2]",
        "Maximize: 'sum( min(rate, 3) * 2 )+rate[0]'  # why\r\nsubject-to: ['rate ≥ 1', 'max(power,1) ≤ 2',]",
        "maximize = [sum(min(rate, 3) * 2) + rate[0]] // why\nsubject-to = [\n\"rate>=1\"\n\"max(power,1)<=2\"\n]",
        "maximize = \"\"\"sum(min(rate, 3) * 2)\n + rate[0]\"\"\"\nsubject-to = [“rate >= 1”]\nsubject-to += \"max(power, 1) <= 2\""
      })
  void spellingsAreOnePoint(String typed) {
    assertThat(ids(load(folder, ONE_POINT + typed)))
        .isEqualTo(ids(load(folder, ONE_POINT + CLEAN)))
        .hasSize(1);
  }

  @Test
  void theCommandLineNeedsNoInnerQuotes() {
    Study typed =
        load(
            folder,
            ONE_POINT,
            "maximize=sum(min(rate,3)*2)+rate[0]",
            "subject-to=[rate>=1, max(power,1)<=2]");

    assertThat(ids(typed)).isEqualTo(ids(load(folder, ONE_POINT + CLEAN)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maximize = "sum(rat)"                                  | study.conf:3: "rat" is no quantity, constant or unknown: did you mean rate?
          maximize = "power * penalti", constants.penalty = 2    | did you mean penalty?
          minimize = "shar", unknowns.share { from = 0, to = 1 } | did you mean share?
          maximize = "sum(rate[0:1])"                            | and not this sign
          maximize = "power", minimize = "power"                 | but not both
          maximize = "power", objective = sum-rate               | stands in place of objective
          objective = formula                                    | the formula is missing
          seed = 2, maximize = 2 * power                         | each formula needs quotes
          constants.rate = 1                                     | already has a meaning
          constants.a = 1 W                                      | without a unit
          constants.a = 0:1:2                                    | a range needs quotes
          constants.a = []                                       | is an empty list
          constants = 1                                          | constants.penalty = 0.5
          unknowns.x = [0, 1]                                    | unknowns.x { from = 0
          maximize = "x", unknowns.x.from = 0                    | set unknowns.x.to
          maximize = "x", unknowns.x { from = 1, to = 0 }        | from below to
          objective = secrecy-sum-rate                           | without an eavesdropper
          harvest-floor = -60 dBm                                | needs a harvester
          per-user.role = [user]                                 | per-user.role needs a value for each of the 2
          """)
  void aMistakeIsRefusedWithItsCure(String line, String message) {
    assertThatThrownBy(() -> load(folder, ONE_POINT + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("study.conf:3", message);
  }

  @Test
  void aConstantSweepsOnlyTheFormulasThatUseIt() {
    Study study =
        load(
            folder,
            ONE_POINT
                + "maximize = [\"sum(rate) - P * power - p\", \"min(rate)\"]\nconstants { P = \"1:3\", p = 5 }");
    PointColumn column = new PointColumn("constants.P", Double.class);

    assertThat(study.warnings()).isEmpty();
    assertThat(PointColumn.in(study.points())).contains(column);
    assertThat(study.points())
        .extracting(point -> point.cell(column))
        .containsExactly(1.0, 2.0, 3.0, null);
    assertThat(study.points().get(0).cell(PointColumn.CONSTANTS)).isEqualTo("P=1, p=5");
    assertThat(ids(study)).contains(ids(load(folder, ONE_POINT + "maximize = min(rate)")).get(0));
    assertThat(ids(Study.parse(study.render()))).isEqualTo(ids(study));
  }

  @Test
  void constantsCanAdvanceTogether() {
    Study study =
        load(
            folder,
            ONE_POINT
                + "maximize = \"A * rate[0] + b * rate[1]\"\nconstants { A = [1, 1, 2], b = [3, 4, 4] }\ntogether = [constants.A, constants.b]");

    assertThat(study.points())
        .extracting(point -> point.cell(PointColumn.CONSTANTS))
        .containsExactly("A=1, b=3", "A=1, b=4", "A=2, b=4");
  }

  @Test
  void sweptWeightsAreThePointsOfTheSingleStudies() {
    String sumRate = ONE_POINT + "objective = sum-rate\nper-user.weight = ";
    Study swept = load(folder, sumRate + "[[1, 2], [0, 1], equal]");

    assertThat(ids(swept))
        .isEqualTo(
            Stream.of("[1, 2]", "[0, 1]", "[]")
                .map(one -> ids(load(folder, sumRate + one)).get(0))
                .toList());
    assertThat(swept.points())
        .extracting(point -> point.demand().weight(1))
        .containsExactly(2.0, 1.0, 1.0);
    assertThat(ids(Study.parse(swept.render()))).isEqualTo(ids(swept));
  }

  @Test
  void floorsMayLeaveOutTheReceiversThatAreNoUsers() {
    Study study =
        load(
            folder,
            ONE_POINT
                + "objective = sum-rate, users.reflection = 2\nper-user { role = [user, harvester, user], rate-floor = [1 bit/s/Hz, 2 bit/s/Hz] }");

    assertThat(study.points().get(0).demand().sinr(1)).isCloseTo(3, within(1e-12));
  }

  @Test
  void hardwareKeysAddNoPointsAtBaselines() {
    Study study =
        Study.of(
            "traffic=unicast",
            "schemes=[es, random, none]",
            "surface.group-size=[1, 2]",
            "objective=energy-efficiency",
            "consumption.per-element=[0 dBm, 5 dBm]");

    assertThat(study.points())
        .extracting(point -> point.scheme().name())
        .containsExactlyInAnyOrder("es", "es", "es", "es", "random", "random", "none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constants.a = 1                                        | no formula uses that name
          rate-floor = 1 bit/s/Hz                                | no effect with objective = power
          link = uplink, base-station.power = 30 dBm             | the budget is users.power
          objective = energy-efficiency, consumption.fixed = 0 W | almost nothing is sent
          objective = secrecy-sum-rate, access = rsma, per-user.role = [user, eavesdropper] | common_rate
          """)
  void aDoubtfulStudyGetsAWarning(String line, String warning) {
    assertThat(load(folder, ONE_POINT + line).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  private static List<String> ids(Study study) {
    return study.points().stream().map(Point::id).toList();
  }
}
