package dev.starris.jobs.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureKeysTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          colour=red                        | a figure has only the keys plot,
          along=elemnts                     | is no column of a point
          curves=es, names=[a, b]           | one name for each of the 1 entries
          title="$x"                        | none that ends it
          title="$\\input{/etc/hostname}$"  | which a label cannot have
          title="$a^^5cinput$"              | a misplaced ^
          title="$x_{1$"                    | a { without its }
          y.from=2, y.to=1                  | must be less than
          y.log=true, y.from=0              | needs limits above 0
          threshold=3                       | only plot = outage
          plot=outage, along=elements       | give a threshold
          plot=outage, curves="bound of es" | can show a bound
          """)
  void aWrongFigureIsRefusedWithItsCause(String keys, String cause) {
    assertThatThrownBy(() -> Study.of("report.figures.f={" + keys + "}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void figuresAreStoredWithTheStudyAndChangeNoPoint() {
    Study study =
        Study.of("report.figures.F={curves=[es], names=[\"$\\nu$\"], x.to=1e-13, title=\"\"}");

    assertThat(study.report().figures().get(0).curves().get(0).name()).contains("$\\nu$");
    assertThat(Study.parse(study.render()).report()).isEqualTo(study.report());
    assertThat(study.points().get(0).id()).isEqualTo(Study.of().points().get(0).id());
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void anEmptyFigureHasAllItsDefaults() {
    assertThat(Study.of("report.figures.F={}").report())
        .isEqualTo(Study.of("report.figures.F.plot=mean").report());
    assertThatThrownBy(() -> Study.of("report.figures={\"a b\" {}}"))
        .hasMessageContainingAll("--set report.figures", "at most 60 letters");
  }
}
