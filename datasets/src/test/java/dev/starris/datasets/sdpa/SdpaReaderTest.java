package dev.starris.datasets.sdpa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.starris.SemidefiniteResult;
import dev.starris.SemidefiniteResult.Termination;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SdpaReaderTest {
  /** The least x + 4y with xy ≥ 2.25 and y ≥ 1, at x = 2.25. */
  private static final String CLEAN =
      """
      2
      2
      2 -2
      1 4
      0 1 1 2 -1.5
      0 2 2 2 1
      1 1 1 1 1
      1 2 1 1 1
      2 1 2 2 1
      2 2 2 2 1
      """;

  @TempDir private Path folder;

  static List<String> sameProblem() {
    return List.of(
        CLEAN,
        CLEAN.strip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", " \n\n  ").replace(' ', '\t'),
        CLEAN.replace(' ', '\u00a0').replace('-', '\u2212'),
        "\" a title, 3 4\n* more\n" + CLEAN.replace("-1.5", "-1.5 * why") + "# end\n\u001a",
        CLEAN.replace("2\n2\n2 -2\n1 4", "2 = mDIM\n2=nBLOCK\n(2, -2) bLOCKsTRUCT\n{+1.0,+4.}"),
        CLEAN.replace("2 -2\n1 4", "2\n-2\n1\n4"),
        CLEAN.replace("0 1 1 2 -1.5", "0.0e+00,1.0e+00,1.0,2.0,-.15D+01"),
        CLEAN.replace("0 1 1 2", "0 1 2 1"),
        CLEAN + "0 1 2 1 -1.5\n1 2 1 2 0\n");
  }

  @ParameterizedTest
  @MethodSource("sameProblem")
  void everySpellingGivesTheSameSolution(String text) {
    assertSolution(SdpaReader.parse("p", text).solve());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyEncodingIsRead(String charset) throws IOException {
    for (String start : List.of("", "\ufeff", "\" Lovász\n")) {
      assertSolution(
          solve(Files.writeString(folder.resolve("p"), start + CLEAN, Charset.forName(charset))));
    }
  }

  @Test
  void aGzippedFileIsReadUnlessItIsCutShort() throws IOException {
    Path file = folder.resolve("p.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    assertSolution(solve(file));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 30));
    assertThatThrownBy(() -> solve(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1  | My problem          | 1: expected the number of constraint matrices
          1  | 2000000000          | 1: the number of constraint matrices must be a whole number from 1 to 20000
          3  | 2 0                 | 3: block 2 has size 0
          3  | 100000 2            | 3: a block's size
          3  | -999999 -999999     | 3: the blocks' sizes add up to more than the limit
          4  | 1,5 4,0             | 4: the 2 numbers of the vector c do not end with this line
          4  | 1                   | 5: the 2 numbers of the vector c do not end with this line
          5  | 0 1 1 2 -1,5        | 5: expected an entry's 5 numbers
          5  | 0 1 1 2             | 5: expected an entry's 5 numbers
          5  | 3 1 1 2 1           | 5: the matrix number must be a whole number from 0 to 2
          5  | 0 3 1 2 1           | 5: the block number must be a whole number from 1 to 2
          5  | 0 1 0 1 1           | 5: the row must be a whole number from 1 to 2
          5  | 0 1 1 1.5 1         | 5: the column must be a whole number
          5  | 0 1 1 2 NaN         | 5: the value must be a number
          5  | 0 1 1 2 1e999       | 5: the value must be at most 1e100
          5  | 0 2 1 2 1           | 5: block 2 is diagonal
          6  | 0 1 1 2 -1.5        | 6: line 5 already gives this entry
          6  | 0 1 2 1 7           | 6: line 5 already gives this entry
          10 | *INTEGER            | 10: integer and rank-one constraints are not supported
          """)
  void aFaultIsNamedWithItsLine(int line, String replacement, String message) {
    String[] lines = CLEAN.lines().toArray(String[]::new);
    lines[line - 1] = replacement;
    assertThatThrownBy(() -> SdpaReader.parse("p", String.join("\n", lines)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("p, line " + message);
  }

  @Test
  void aProblemBeyondTheMemoryIsRefusedBeforeAnyIsTaken() {
    assertThatThrownBy(() -> SdpaReader.parse("p", "1\n250\n" + "4000 ".repeat(250)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("STARRIS_JAVA_OPTS=-Xmx");
  }

  @Test
  void aDamagedFileGivesAStatusOrARefusal() {
    List<String> pieces =
        List.of("", "0", "1", "2", "-", ".", " ", "\n", "e-300", "e99", "\"", ",", "x");
    SplittableRandom random = new SplittableRandom(1);
    Set<String> endings = new TreeSet<>();
    for (int trial = 0; trial < 4000; trial++) {
      StringBuilder text = new StringBuilder(CLEAN);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(2), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        SemidefiniteResult result = SdpaReader.parse("p", text.toString()).solve();
        assertThat(Double.isNaN(result.objective()))
            .as(text.toString())
            .isEqualTo(!result.termination().name().endsWith("OPTIMAL"));
        endings.add(result.termination().name());
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageStartingWith("p, line ");
        endings.add("refused");
      }
    }
    assertThat(endings).contains("OPTIMAL", "PRIMAL_INFEASIBLE", "DUAL_INFEASIBLE", "refused");
  }

  private static SemidefiniteResult solve(Path file) {
    return SdpaReader.read(ByteSource.local(file.toString())).solve();
  }

  private static void assertSolution(SemidefiniteResult result) {
    assertThat(result.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(result.objective()).isCloseTo(6.25, within(1e-6));
    assertThat(result.x().get(0)).isCloseTo(2.25, within(1e-6));
  }
}
