package dev.starris.jobs.study;

import static dev.starris.jobs.study.StudyFiles.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusedStudyTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      M = 20                             | did you mean 'surface.elements'?
      realizations = 1.000               | is ambiguous
      realizations = 10^4                | as in 1e4
      sinr.unicast = [0, 5, 10] dB       | each item takes its unit
      % a remark                         | a comment starts with #
      channels.file = C:\\data\\a.mat      | quotes and forward slashes
      realisations = 5                   | did you mean 'realizations'?
      elements = 5                       | did you mean 'surface.elements'?
      surface { phase_bits = 2 }         | did you mean 'surface.phase-bits'?
      antenas = 4                        | did you mean 'base-station.antennas'?
      colour = blue                      | unknown key 'colour'; docs/studies.md
      foo = 1                            | unknown key 'foo'; docs/studies.md
      plot.legend = off                  | unknown key 'plot.legend'; docs/studies.md
      sinr = 3 dB                        | set sinr.unicast or sinr.multicast
      noise = -90                        | has no unit: give it in dBm, dBW, W or mW
      noise = -90 dB                     | has the wrong unit
      noise = -174 dBm/Hz                | is a density, not a power
      noise = 0 W                        | must be above 0
      sinr.unicast = 10                  | has no unit: give it in dB
      sinr.unicast = 10 dBm              | has the wrong unit
      sinr.unicast = 70 dB               | from -60 to 60 dB
      users.distance = 3                 | give it in m, cm or km
      surface.elements = 0               | from 1 to 4096
      surface.elements = -4              | from 1 to 4096
      surface.elements = [10, 5000]      | from 1 to 4096
      surface.elements = 129             | at most 128 elements
      surface.elements = 2.5             | must be a whole number
      surface.elements = []              | is an empty list
      base-station.antennas = 65         | from 1 to 64
      users.reflection = -1              | from 0 to 16
      users { reflection = 0, transmission = 0 } | there is no user
      users { reflection = 9, transmission = 9 } | from 1 to 16
      objective = rate                   | is not one of power, sum-rate, min-rate
      base-station.power = 130 dBm       | from -120 to 120 dBm
      base-station.power = 30            | has no unit
      per-user.weight = [1, -1]          | from 0 to 1000000
      objective = sum-rate, per-user.weight = [0, 0]   | every weight is 0
      objective = sum-rate, per-user.weight = [1]      | for each of the 2 users
      per-user.sinr = [1 bit/s/Hz]       | for each of the 2 users
      sinr.unicast = 0 bit/s/Hz          | from 1.443e-06 to 19.93 bit/s/Hz
      sinr.unicast = -1 bit/s/Hz         | from 1.443e-06 to 19.93 bit/s/Hz
      sinr.unicast = 2 Mbit/s            | or as a rate in bit/s/Hz
      access = noma, traffic = multicast | multicast has one stream
      access = [sdma, noma], schemes = ts              | ts serves one user at a time
      realizations = 1e999               | from 1 to 1000000000
      realizations = 10,000              | a number has no commas
      realizations = [10,000]            | write 10000
      seed = [1, 2]                      | cannot be swept
      schemes = [es, xs]                 | is not one of es, ms, ts, ues, conventional
      schemes = [[es]]                   | must be a plain list
      certify =                          | the value is missing
      certify = maybe                    | neither true nor false
      surface.efficiency = 1.2           | out of range
      surface.efficiency = NaN           | is not a number
      surface.position.y = 0 m           | in the same place
      per-user.distance = [1 m]          | for each of the 2 users
      refine = false, surface.phases = coupled         | do not cover coupled phases
      surface { phases = coupled, phase-bits = 1 }     | use 2 bits or more
      surface.elements = 10:10:50        | a range needs quotes
      surface.elements = "10:50:10"      | the order is
      surface.elements = "50:10:10"      | never reaches its end
      surface.elements = "1:1e9"         | more than 1000 values
      surface.elements = "1:100", sinr.unicast = "0:50 dB" | more than 10000 points
      channels { file = a.npz, sides = [none, none] }  | at least one t or r
      channels.g.axes = MM               | one of the letters SMNC for each axis
      """)
  void isRefusedWithFileAndLine(String line, String message) {
    assertThatThrownBy(() -> load(folder, "# A comment\n" + line + "\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("study.conf:2", message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "surface.efficiency = 0,5",
        "surface.efficiency = \"0,5\"",
        "surface.efficiency = [1,0]",
        "path-loss.exponent.to-users = [2,5]",
        "path-loss.exponent.to-users = [2,2, 2,8]",
        "path-loss.exponent.to-users = [\n2,2\n]",
        "sdp.rank-penalty = [1,5e-4]",
        "sdp.rank-penalty-growth = [2,5e1]",
        "sinr.unicast = 2,5 dB",
        "sinr.unicast = [2,5 dB]",
        "sinr.unicast = [0 dB, 2,5 dB]",
        "sinr.unicast = \"0:2,5:10 dB\"",
        "surface.elements = [1,024]",
        "search.node-budget = [1,000]",
        "noise = [-90,5 dBm]"
      })
  void aDecimalCommaNeverMakesTwoValues(String line) {
    assertThatThrownBy(() -> load(folder, line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(",");
    assertThatThrownBy(() -> Study.of(line)).isInstanceOf(BadInputException.class);
  }

  @Test
  void anOverrideIsNamedAsTyped() {
    assertThatThrownBy(() -> Study.of("noise=3")).hasMessageStartingWith("--set noise=3: ");
    assertThatThrownBy(() -> Study.of("noise")).hasMessageContaining("KEY=VALUE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      include "study.conf"         | does a file include itself?
      include "absent.conf"        | there is no such file
      include classpath("a.conf")  | only files can be included
      seed = ${HOME}               | substitution
      Seed = 1, seed = 2           | in another spelling
      """)
  void aStudyReachesOnlyItsOwnFiles(String text, String message) {
    assertThatThrownBy(() -> load(folder, text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatIsNoStudyIsRefused() {
    assertThatThrownBy(() -> load(folder, new byte[] {'P', 'K', 3, 4, 0, 0}))
        .hasMessageContaining("after --channels");
    assertThatThrownBy(() -> load(folder, "#".repeat(2 << 20)))
        .hasMessageContaining("larger than 1 MB");
    assertThatThrownBy(() -> load(folder, "a = " + "[".repeat(100_000)))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aMutantIsReadOrRefused() {
    String clean =
        "realizations = 20\nschemes = [es, ms]\nsinr { unicast = \"0:5:10 dB\" }\nnoise = 1e-12 W\nsurface.efficiency = [0.5, 1]\n";
    String letters = "{}[]\",:=.+-$#\\\n\0 019e−";
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int i = 0; i < 1000; i++) {
      StringBuilder text = new StringBuilder(clean);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(clean.length());
        text.replace(
            at, at + random.nextInt(2), "" + letters.charAt(random.nextInt(letters.length())));
      }
      try {
        assertThat(load(folder, text.toString()).points()).isNotEmpty();
      } catch (BadInputException refusal) {
        assertThat(refusal).as(text.toString()).hasMessageContaining("study.conf");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 999);
  }
}
