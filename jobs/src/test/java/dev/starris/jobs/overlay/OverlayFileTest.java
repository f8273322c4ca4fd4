package dev.starris.jobs.overlay;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.jobs.metric.Metric;
import dev.starris.jobs.study.SchemeChoice;
import dev.starris.jobs.study.Study;
import dev.starris.model.Scheme;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayFileTest {
  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheme,elements,power_dbm\nes,10,-1.5",
        "sep=;\r\nScheme;Elements;Power dBm\r\nES;10;-1,5",
        "Fig. 6, \"power\", by eye\nPower (dBm),,\n\nscheme,elements,Power [dBm]\nes,10,-1.5 dBm,\n",
        "Scheme\tNumber of elements M\tMean transmit power (dBm)\res\t10\u00A0\t-1.5\r",
        "\uFEFFScheme;Elements;Power_dBm\r\nES;10;-1,5\r\n;;\r\n",
        "# From Fig. 2; by eye; roughly\n\nscheme, elements, power_dbm\n es , 10 , −1.5\n",
        "scheme\telements\tmean_power_dbm\tnote\nes\t10\t-15e-1\ta, b\nts\t10\t\tno design\n",
        "\"scheme\",x_name,x,power_dbm,,\n\"es\",elements,10,\"-1,5\",,\n"
      })
  void aFileAsPeopleSaveItGivesTheSamePoint(String text) throws IOException {
    for (Charset encoding : List.of(UTF_8, UTF_16)) {
      assertThat(read(text, encoding, ""))
          .containsExactly(
              new ReferencePoint(
                  "Reference",
                  new SchemeChoice(Scheme.ES, null),
                  Map.of("elements", "10"),
                  Metric.POWER,
                  -1.5));
    }
  }

  @Test
  void linesAreChosenAndNamedByTheirOtherColumns() throws IOException {
    String text =
        """
        figure,rate,surface,elements,power_dbm
        3a,2,coupled,10,1
        3a,2.0,independent,10,2
        3a,5,coupled,10,3
        3b,2,coupled,10,4
        """;

    assertThat(read(text, UTF_8, "name = Liu, series = surface, where = \"figure=3A, rate = 2\""))
        .map(point -> point.series() + " " + point.level())
        .containsExactly("Liu, coupled 1.0", "Liu, independent 2.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          elements,power_dbm             |                  | a line for each point
          elements,power/10,1            |                  | needs a column with a result, such as power_dbm, sum_rate or objective_value, and has only elements, power
          power_dbm,power_dbm/1,2        |                  | the column power_dbm twice
          elements,power_dbm/10,1,5      |                  | points.csv:2: the line has 3 cells
          elements,power_dbm/10,1/20,3 W |                  | points.csv:3: '3 W' is no power
          elements,power_dbm/10,Inf      |                  | 'Inf' is no power
          Title/elements,power_dbm/10,x  |                  | points.csv:3: 'x' is no power
          elements,Power (W)/10,1        |                  | needs a column with a result
          elements;power_dbm/1,000;1     |                  | elements is '1,000'
          elements,power_dbm/ten,1       |                  | elements is 'ten'
          elements,power_dbm/10,1        | where = "fig=6"  | report.overlay.where:
          elements,power_dbm/10,1        | where = elements | is not COLUMN=VALUE
          elements,power_dbm/10,1        | series = kind    | needs a column kind
          """)
  void aFaultIsNamed(String lines, String keys, String message) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> read(lines.replace('/', '\n'), UTF_8, keys == null ? "" : keys))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          traffic,power_dbm/unicst,1          | points.csv:2: traffic: 'unicst' is not one of unicast
          phases,power_dbm/coupled,1/cupled,2 | points.csv:3: phases: 'cupled'
          objective,sum_rate/sumrte,1         | objective: 'sumrte'
          direct_links,power_dbm/ture,1       | direct_links:
          x_name,x,power_dbm/elemnts,10,1     | x_name: 'elemnts' is no column
          scheme,power_dbm/conventinal,1      | If it means conventional
          trafic,power_dbm/unicast,1          | the column 'trafic' is ignored. If it means traffic
          SINR,power_dbm/10,1                 | If it means sinr_db
          elements;power_dbm/1.000;1          | read as a decimal point
          elements,power_dbm/10,NaN           | points.csv:2: the line has no result
          elements,power_dbm/10,1/20 3        | points.csv:3: the line has only one cell
          """)
  void whatIsLeftOutOrLooksMistypedIsWarnedOf(String lines, String warning) throws IOException {
    assertThat(file(lines.replace('/', '\n'), UTF_8, "").warnings())
        .anyMatch(it -> it.contains(warning));
  }

  @Test
  void linesThatWhereExcludesAreWarnedOfOnlyForALoneSlip() throws IOException {
    String text = "access,power_dbm\nnoma,1\noma,2\noma,3\nnmoa,4";

    assertThat(file(text, UTF_8, "where = \"access=noma\"").warnings())
        .singleElement()
        .asString()
        .contains("points.csv:5: access: 'nmoa'");
  }

  @Test
  void wordsMayBeSpelledAsInAStudyAndOtherColumnsPassQuietly() throws IOException {
    String text = "Figure,Scheme,Objective,Sum rate (bit/s/Hz),note\n3,Proposed,Sum rate,4,x";
    OverlayFile file = file(text, UTF_8, "where = \"objective=sum_rate\"");

    assertThat(file.warnings()).isEmpty();
    assertThat(file.points()).map(ReferencePoint::metric).containsExactly(Metric.SUM_RATE);
  }

  private List<ReferencePoint> read(String text, Charset encoding, String keys) throws IOException {
    return file(text, encoding, keys).points();
  }

  private OverlayFile file(String text, Charset encoding, String keys) throws IOException {
    Files.writeString(directory.resolve("points.csv"), text, encoding);
    Path file = directory.resolve("study.conf");
    Files.writeString(file, "report.overlay { file = \"points.csv\"\n" + keys + " }");
    Study study = Study.load(file.toString(), List.of(), null, ByteSource::local);
    return OverlayFile.of(study, ByteSource::local).orElseThrow();
  }
}
