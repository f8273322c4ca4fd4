package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.OutsideTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the clients' own tests, and the manual's snippets, in Python and in Octave. */
@Tag("end-to-end")
class ClientsTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final String RESULTS = "out/quickstart";

  @SuppressWarnings("NullAway.Init") // JUnit sets it.
  @TempDir
  static Path directory;

  @BeforeAll
  static void makeALauncherAndAResultFolder() throws IOException {
    Files.writeString(
        directory.resolve("class path"), '"' + System.getProperty("java.class.path") + '"');
    Files.writeString(
        launcher(),
        """
        #!/bin/sh
        LC_ALL=C.UTF-8 exec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '@%s/class path' %s "$@"
        """
            .formatted(System.getProperty("java.home"), directory, Main.class.getName()));
    assertThat(launcher().toFile().setExecutable(true)).isTrue();

    Files.createDirectory(directory.resolve("out"));
    String study = "realizations = 4, method = direct, schemes = [es, ts], traffic = unicast";
    assertThat(new TestRun(directory, RESULTS, study).run()).isZero();
    for (String export : List.of("rows.mat", "rows.npz")) {
      Path[] paths = {directory.resolve(RESULTS), directory.resolve(export)};
      assertThat(Invocation.of("export {} --to {}", paths).status()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"test_python.py", "test_fingerprint.py"})
  void pythonsTestsPass(String file) throws Exception {
    assertThat(python(ROOT.resolve("clients/tests").resolve(file))).contains("\nOK");
  }

  @Test
  void octavesTestsPass() throws Exception {
    assertThat(octave(ROOT.resolve("clients/tests/test_matlab.m"))).contains("All agree");
  }

  @ParameterizedTest
  @ValueSource(strings = {"channels.md", "clients.md", "report.md"})
  void theManualsSnippetsRun(String page) throws Exception {
    python(snippets(page, "python", "snippets.py"));
    octave(snippets(page, "matlab", "snippets.m"));
  }

  /**
   * A page's code in one language, but for that which needs pandas, waits for starris or starts
   * Spark.
   */
  private static Path snippets(String page, String language, String file) throws IOException {
    String code =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(ROOT.resolve("docs").resolve(page)))
            .results()
            .map(block -> block.group(1))
            .filter(block -> !block.contains("pandas") && !block.contains("starris.serve"))
            .filter(block -> !block.contains("starris.run"))
            .collect(Collectors.joining("\n"));
    assertThat(code).as("%s in %s", language, page).isNotEmpty();
    return Files.writeString(directory.resolve(file), code);
  }

  private static String python(Path script) throws IOException, InterruptedException {
    return run(OutsideTool.working("NumPy", "python3", "-c", "import numpy"), script.toString());
  }

  private static String octave(Path script) throws IOException, InterruptedException {
    return run(OutsideTool.find("octave-cli", "octave"), "--norc", script.toString());
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Stream<String> environment =
        Stream.of(
            "env",
            "STARRIS=" + launcher(),
            "RESULTS=" + RESULTS,
            "PYTHONPATH=" + ROOT.resolve("clients/python"),
            "OCTAVE_PATH=" + ROOT.resolve("clients/matlab"));
    return OutsideTool.run(
        directory, Stream.concat(environment, Stream.of(command)).toArray(String[]::new));
  }

  private static Path launcher() {
    return directory.resolve("the user's launcher");
  }
}
