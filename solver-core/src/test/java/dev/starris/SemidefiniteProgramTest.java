package dev.starris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.starris.SemidefiniteResult.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SemidefiniteProgramTest {
  /** Minimises cost · x subject to [x 1; 1 x] ⪰ 0, with an empty diagonal block beside it. */
  private static SemidefiniteProgram atLeastOne(double cost) {
    var program = new SemidefiniteProgram(new int[] {2, -2}, new double[] {cost});
    program.add(0, 0, 0, 1, -1);
    program.add(1, 0, 0, 0, 1);
    program.add(1, 0, 1, 1, 1);
    return program;
  }

  @Test
  void entriesAddUpAndAProgramCanBeSolvedAgain() {
    SemidefiniteProgram program = atLeastOne(3);
    SemidefiniteResult first = program.solve();
    program.add(0, 0, 1, 0, -1);
    assertThat(program.solve().objective()).isCloseTo(6, within(1e-6));
    assertThat(first.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(first.x().get(0)).isCloseTo(1, within(1e-6));
    assertThat(first.dualObjective()).isCloseTo(3, within(1e-6));
  }

  @Test
  void primalMeansTheMinimisationOverX() {
    assertThat(atLeastOne(-1).solve().termination()).isEqualTo(Termination.DUAL_INFEASIBLE);
    SemidefiniteProgram alsoNegative = atLeastOne(1);
    alsoNegative.add(1, 1, 0, 0, -1);
    assertThat(alsoNegative.solve().termination()).isEqualTo(Termination.PRIMAL_INFEASIBLE);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0, 0, 0, 1, the matrix must be from 0 to 1",
    "0, 2, 0, 0, 1, the block must be from 0 to 1",
    "0, 0, -1, 0, 1, the row must be from 0 to 1",
    "0, 0, 0, 2, 1, the column must be from 0 to 1",
    "0, 1, 0, 1, 1, row and column must agree",
    "0, 0, 0, 0, NaN, must be finite"
  })
  void aWrongEntryIsRefused(int matrix, int block, int row, int column, double value, String why) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> atLeastOne(1).add(matrix, block, row, column, value))
        .withMessageContaining(why);
  }
}
