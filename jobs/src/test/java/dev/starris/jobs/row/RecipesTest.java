package dev.starris.jobs.row;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.starris.jobs.study.PointColumn;
import dev.starris.jobs.study.Study;
import dev.starris.model.Scheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.jupiter.api.Test;

/** Runs the recipes of docs/problems.md from the page's own text, and checks what each promises. */
class RecipesTest {
  private static final double SLACK = 1 + 1e-6;

  @Test
  void proportionalFairnessBeatsTheDesignsOfBothRateObjectives() throws IOException {
    List<ResultRow> rows = rows("Proportional fairness");

    for (String objective : List.of("sum-rate", "min-rate")) {
      List<ResultRow> others =
          Rows.of("traffic=unicast", "realizations=1", "objective=" + objective);
      for (int i = 0; i < rows.size(); i++) {
        assertThat(rows.get(i).rates().objectiveValue())
            .isCloseTo(sum(rows.get(i), Math::log), within(1e-9))
            .isGreaterThan(sum(others.get(i), Math::log) - 1e-3);
      }
    }
  }

  @Test
  void shortPacketsLoseWhatTheirLengthSays() throws IOException {
    for (ResultRow row : rows("Short packets")) {
      double length = (Double) row.point().cell(new PointColumn("constants.n", Double.class));
      double left =
          sum(
              row,
              rate -> rate - 4.265 * Math.sqrt((1 - Math.pow(4, -rate)) / length) / Math.log(2));

      assertThat(row.rates().objectiveValue()).isCloseTo(left, within(1e-9));
      assertThat(row.rates().min()).isGreaterThan(1 / SLACK);
    }
  }

  @Test
  void noAntennaExceedsItsLimit() throws IOException {
    for (ResultRow row : rows("Limits for each antenna")) {
      ZMatrixRMaj w = row.design().beamformers();
      double[] watts = new double[w.numCols];
      for (int i = 0; i < w.getDataLength(); i++) {
        watts[i / 2 % w.numCols] += w.data[i] * w.data[i];
      }

      assertThat(Arrays.stream(watts).max().orElseThrow()).isBetween(0.0099, 0.01 * SLACK);
    }
  }

  @Test
  void theWardenHearsNoMoreThanItMay() throws IOException {
    for (ResultRow row : rows("Covert transmission")) {
      assertThat(row.rates().perUser()).hasSize(2);
      assertThat(row.rates().sum()).isPositive();
      if (row.point().surface().scheme() != Scheme.TS) {
        ZMatrixRMaj h =
            new RowSolver().channel(row.point(), 0).effective(row.design().coefficients());
        ZMatrixRMaj heard = new ZMatrixRMaj(3, 2);
        CommonOps_ZDRM.mult(h, CommonOps_ZDRM.transpose(row.design().beamformers(), null), heard);
        assertThat(Arrays.stream(heard.data).skip(8).map(x -> x * x).sum())
            .isLessThan(1e-13 * SLACK);
      }
    }
  }

  @Test
  void offloadingMeetsItsDeadlineAndBeatsComputingAlone() throws IOException {
    for (ResultRow row : rows("Offloading")) {
      double[] shares = row.design().unknowns().get("x");

      assertThat(row.rates().objectiveValue()).isLessThan(2 * 0.02);
      for (int user = 0; user < 2; user++) {
        assertThat(5 * shares[user]).isBetween(0.0, row.rates().perUser().get(user) * SLACK);
      }
    }
  }

  private static List<ResultRow> rows(String recipe) throws IOException {
    String page = Files.readString(Path.of("../docs/problems.md"));
    String text = page.split("### " + recipe, -1)[1].split("```(hocon)?", -1)[1];
    List<ResultRow> rows = Rows.of(Study.parse(text + "realizations = 1"), 2);
    assertThat(rows)
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.status()).as(row.message()).isEqualTo(RowStatus.SOLVED));
    return rows;
  }

  private static double sum(ResultRow row, DoubleUnaryOperator ofRate) {
    return row.rates().perUser().stream().mapToDouble(ofRate::applyAsDouble).sum();
  }
}
