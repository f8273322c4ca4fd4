package dev.starris.jobs.study;

import static dev.starris.jobs.study.StudyFiles.load;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A study as people type and save it means the same as a clean one. */
class TypedStudyTest {
  private static final String TEXT =
      "schemes = [es, ts]\n# Müller's study\nnoise = -80 dBm\nsurface.elements = [10, 20]\n";
  private static final String MEANING =
      Study.of("schemes=[es, ts]", "noise=-80 dBm", "surface.elements=[10, 20]").render();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void withAByteOrderMark(String charset) {
    assertThat(load(folder, ("\uFEFF" + TEXT).getBytes(Charset.forName(charset))).render())
        .isEqualTo(MEANING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
  void withoutOne(String charset) {
    assertThat(load(folder, TEXT.getBytes(Charset.forName(charset))).render()).isEqualTo(MEANING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", " \t\n\n"})
  void withAnyLineEnd(String end) {
    assertThat(load(folder, TEXT.replace("\n", end)).render()).isEqualTo(MEANING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      schemes = [ES, Conventional]           | schemes          | [es, conventional]
      Method = Direct                        | method           | direct
      certify = No                           | certify          | false
      sinr.unicast = 10dB                    | sinr.unicast     | 10 dB
      sinr.unicast = +3 DB                   | sinr.unicast     | 3 dB
      sinr.unicast = "−5:5:5 dB"             | sinr.unicast     | [-5 dB, 0 dB, 5 dB]
      sinr.unicast = "0:0.1:0.3dB"           | sinr.unicast     | [0 dB, 0.1 dB, 0.2 dB, 0.3 dB]
      sinr.unicast = [0dB,5dB]               | sinr.unicast     | [0 dB, 5 dB]
      noise = −80 dbm                        | noise            | -80 dBm
      noise = –80\u00A0dBm                   | noise            | -80 dBm
      noise = -120 dBW                       | noise            | -90 dBm
      noise = 1e-12 W                        | noise            | -90 dBm
      noise = 1E-9mW                         | noise            | -90 dBm
      noise = [-90 dBm, 1e-12 W]             | noise            | -90 dBm
      users.distance = 250 cm                | users.distance   | 2.5 m
      surface.elements = "10:10:50"          | surface.elements | [10, 20, 30, 40, 50]
      surface.elements = [4, “8:9”]          | surface.elements | [4, 8, 9]
      surface.elements = [10,20,100]         | surface.elements | [10, 20, 100]
      surface.efficiency = [0.5,0.8,1]       | surface.efficiency | [0.5, 0.8, 1]
      surface.efficiency = .5                | surface.efficiency | 0.5
      realizations = 1e6                     | realizations     | 1000000
      realizations = 1e+06                   | realizations     | 1000000
      seed = 9007199254740993                | seed             | 9007199254740993
      """)
  void withAnySpelling(String line, String key, String value) {
    for (Study study : List.of(load(folder, line), Study.of(line))) {
      assertThat(study.settings())
          .filteredOn(setting -> setting.key().equals(key))
          .extracting(Setting::display)
          .containsExactly(value);
    }
  }

  @Test
  void anEmptyFileIsPointedOut() {
    assertThat(load(folder, "").warnings()).singleElement().asString().contains("sets no key");
  }

  @Test
  void anOverrideWinsOverAFileThatWinsOverItsInclude() throws IOException {
    Files.writeString(
        folder.resolve("base.conf"), "noise = 1 W\nschemes = [es, ts]\nsurface.elements = 4");

    Study study =
        load(
            folder,
            "include \"base.conf\"\nnoise = -80 dBm\nsurface.elements = 5",
            "surface.elements=10:10:20");

    assertThat(study.render()).isEqualTo(MEANING);
  }
}
