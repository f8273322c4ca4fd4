package dev.starris.jobs.cli;

import static dev.starris.jobs.cli.ShellDesigner.ANSWER;
import static dev.starris.jobs.cli.ShellDesigner.inRealization;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.starris.jobs.OutsideTool;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code solve --designer}. */
@DisabledOnOs(OS.WINDOWS)
class DesignerProgramTest {
  @TempDir private Path directory;
  private ShellDesigner designer;
  private Path study;

  @BeforeEach
  void writeStudy() throws IOException {
    designer = new ShellDesigner(directory);
    study = Files.writeString(directory.resolve("study.conf"), ShellDesigner.STUDY);
  }

  @Test
  void alignedPathsMeetTheBoundForOneUserAndOneAntenna() throws IOException {
    List<JsonNode> rows =
        mine(
            solve(
                "--designer=mine="
                    + OutsideTool.find("python3")
                    + " src/test/resources/designers/aligned.py",
                "--set=users.transmission=0",
                "--set=base-station.antennas=1",
                "--set=surface.elements=7",
                "--set=direct-links.enabled=[false, true]"));

    assertThat(rows).hasSize(8);
    for (JsonNode row : rows) {
      assertThat(row.get("power_w").asDouble())
          .isPositive()
          .isCloseTo(row.get("lower_bound_w").asDouble(), withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWeakDesignerIsToldOnlyOfAWrongConvention(boolean conjugated) throws IOException {
    String script = Files.readString(Path.of("src/test/resources/designers/aligned.py"));
    Path saved =
        Files.writeString(
            directory.resolve("aligned.py"),
            script.replace("entry.imag", (conjugated ? "-" : "") + "entry.imag"));
    Invocation solve =
        solve(
            "--designer=mine=" + OutsideTool.find("python3") + " " + saved,
            "--set=traffic=unicast",
            "--set=sinr.unicast=10dB",
            "--set=surface.elements=10",
            "--set=realizations=20");

    assertThat(mine(solve)).hasSize(20);
    assertThat(solve.err())
        .matches(conjugated ? "(?s)warning: .* c_t and c_r are conjugated\\..*" : "");
  }

  @Test
  void theRequestHoldsTheWholeProblem() throws IOException {
    Path log = directory.resolve("requests");
    String logging = designer.option("*", "echo \"$request\" >> '" + log + "'; " + ANSWER);
    solve(
            logging,
            "--realization=3",
            "--set=objective=[power, sum-rate]",
            "--set=traffic=unicast",
            "--set=sinr.unicast=10 dB",
            "--set=base-station.power=20 dBm",
            "--set=noise=-90 dBm",
            "--set=per-user.weight=[1, 2]")
        .rows();

    List<JsonNode> requests =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(log.toFile()).readAll();
    assertThat(requests).hasSize(2);
    for (JsonNode request : requests) {
      boolean ofPower = request.get("objective").asText().equals("power");
      assertThat(request.get("realization").asInt()).isEqualTo(3);
      assertThat(request.get("seed").asLong()).isBetween(0L, (1L << 32) - 1);
      assertThat(request.get("noise_w").get(1).asDouble()).isCloseTo(1e-12, withinPercentage(1e-9));
      assertThat(request.get("sinr_targets")).hasToString(ofPower ? "[10.0,10.0]" : "null");
      assertThat(request.get("budget_w")).hasToString(ofPower ? "null" : "0.1");
      assertThat(request.get("weights")).hasToString(ofPower ? "[1.0,1.0]" : "[1.0,2.0]");
      assertThat(request.get("d_t")).hasToString("[[[0.0,0.0],[0.0,0.0]]]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo out of luck >&2; exit 3 | error | exit status 3 before it answered; its last error output was: out of luck
          exit 0 | error | exit status 0
          echo thinking >&2; sleep 600 | error | timeout of 3 s
          echo iteration 1; exit 0 | error | printed 'iteration 1', which is not a JSON object
          yes | error | printed 'y'
          cat /dev/zero | error | a line of more than
          echo '{"c_t": [1, 0], "c_r": [0, 0]}' | invalid | element 1
          echo '{"c_t": [1, 0, 0], "c_r": [0, 1]}' | error | c_t does not hold 2 complex numbers
          echo '{"c_t": [[1, 0], [0]], "c_r": [0, 1]}' | error | c_t is not an array of numbers
          echo '{"c_t": [1, 0]}' | error | c_r is missing
          echo '{"c_t": [1, 0], "c_r": [0, 1], "W": [1, 1]}' | error | W is not a name that starris knows
          echo '{"c_t": [1, 0], "c_r": [0, 1], "beamformers": [1, 1]}' | error | call it w
          echo '{"c_t": [1, 0], "c_r": [0, 1], "F": [[1, 0], [0, 1]]}' | error | call it w
          echo '{"theta_t": [1, 2], "theta_r": [3, 4]}' | error | not angles
          echo '{"c_t": [1, 2.5], "c_r": [3, 4]}' | invalid | if they are angles
          echo '{"c_t": [[[1, 0], [0, 0]], [[0, 0], [0, 1]]], "c_r": [0, 0]}' | error | give only their diagonals
          echo '{"c_t": [1, 0], "c_r": [0, 1], "realization": 0}' | error | for realization 0 when it was asked for 1
          echo '{"error": "KeyError: 3", "crashed": true}' | error | raised KeyError: 3
          echo '{"error": "no convergence"}' | failed | no convergence
          echo '{"c_t": [1, 0], "c_r": [0.5, 1]}' | invalid | energy conservation by 0.250
          echo '{"c_t": [1, NaN], "c_r": [0, 1]}' | invalid | not finite
          echo '{"c_t": [1, 0], "c_r": [0, 1], "w": [0, 0]}' | invalid | 3.459 bit/s/Hz, by 3.46
          echo '{"c_t": [1, 1], "c_r": [0, 0]}' | infeasible | no beams meet the targets
          """)
  void aFaultCostsOnlyItsOwnRow(String deed, String status, String message) throws Exception {
    String timeout = "--set=designers.mine.timeout=" + (deed.contains("sleep") ? 3 : 60);
    List<JsonNode> rows = mine(solve(designer.option(inRealization(1), deed), timeout));

    assertThat(rows)
        .extracting(row -> row.get("status").asText())
        .containsExactly("solved", status, "solved", "solved");
    assertThat(rows.get(1).get("message").asText()).contains(message);
    assertThat(rows.get(1).get("power_w").isNull()).isTrue();
    designer.assertAllEnded();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"error\": false", "\"error\": \"\"", "\"error\": []", "\"w\": null"})
  void anEmptyKeyIsNoFault(String key) throws IOException {
    Invocation solve = solve(designer.option("*", ANSWER.replace("{", "{" + key + ", ")));

    assertThat(mine(solve)).hasSize(4).allMatch(row -> row.get("status").asText().equals("solved"));
    assertThat(solve.err()).isEmpty();
  }

  @Test
  void anUnknownKeyIsNamedAndTheDesignCounts() throws IOException {
    Invocation solve = solve(designer.option("*", ANSWER.replace("{", "{\"rates\": [1, 2], ")));

    assertThat(solve.err())
        .containsOnlyOnce("warning: in the answers of mine, starris does not use rates");
    assertThat(mine(solve))
        .hasSize(4)
        .allMatch(
            row -> row.hasNonNull("power_w") && row.get("message").asText().contains("rates"));
  }

  @Test
  void aLongListIsRefusedUnread() throws IOException {
    String flood = "printf '{\"c_t\": ['; yes 0, | head -n 1000000 | tr -d '\\n'; echo '0]}'";

    assertThat(mine(solve(designer.option(inRealization(1), flood))).get(1).get("message").asText())
        .contains("c_t is far too long");
  }

  @Test
  void usersOnOneSideMayGetAPartOfTheEnergy() throws IOException {
    String oneSide = "--set=users.transmission=0";
    List<JsonNode> whole = mine(solve(designer.option("*", "echo '{\"c_r\": [1, 1]}'"), oneSide));
    String even = "echo '{\"c_t\": [X, X], \"c_r\": [X, X]}'".replace("X", "" + Math.sqrt(0.5));

    assertThat(mine(solve(designer.option("*", even), oneSide)))
        .zipSatisfy(
            whole,
            (half, full) ->
                assertThat(half.get("power_w").asDouble())
                    .isPositive()
                    .isCloseTo(2 * full.get("power_w").asDouble(), withinPercentage(1e-3)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          es | 0.3, 1 | solved
          es | 1, 1.01 | invalid
          ms | 1, 0 | solved
          ms | 1, 0.5 | invalid
          ues | 0.5, -0.5 | solved
          ues | 0.5, 1 | invalid
          conventional | 0, 1 | solved
          conventional | 1, 1 | solved
          conventional | 1, 0 | invalid
          ts | 0.5, 0.5 | invalid
          """)
  void eachSchemeKeepsItsRuleOnOneSide(String scheme, String c, String status) throws IOException {
    String option = designer.option("*", "echo '{\"c_r\": [" + c + "]}'");

    assertThat(
            mine(
                solve(
                    option, "--set=users.transmission=0", "--set=designers.mine.scheme=" + scheme)))
        .extracting(row -> row.get("status").asText())
        .containsOnly(status);
  }

  @Test
  void aProgramIsStartedOnceForEachThread() throws Exception {
    assertThat(mine(solve(designer.option("never", ":"), "--set=realizations=200"))).hasSize(200);

    assertThat(designer.starts()).isBetween(1, Runtime.getRuntime().availableProcessors());
    designer.assertAllEnded();
  }

  @Test
  void aProgramMayLeaveAfterEachAnswer() throws IOException {
    assertThat(mine(solve(designer.option("*", ANSWER + "; exit"), "--set=realizations=12")))
        .hasSize(12)
        .allMatch(row -> row.get("status").asText().equals("solved"));
  }

  @ParameterizedTest
  @CsvSource({
    "no-such-program, 1000000, not found",
    "no-such-program, 1, not found",
    "echo hello, 1000000, hello"
  })
  void aProgramThatNeverWorksEndsTheCommand(String command, int realizations, String message) {
    Invocation solve = solve("--designer=mine=" + command, "--set=realizations=" + realizations);

    assertThat(solve.status()).isOne();
    assertThat(solve.err()).containsPattern("error: The designer mine .*" + message);
    assertThat(solve.out().lines().count()).isLessThan(1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noProcessOutlivesASignal(boolean kill) throws Exception {
    Path asked = directory.resolve("asked");
    String deaf = designer.option("*", "trap '' TERM INT HUP; touch '" + asked + "'; sleep 600");
    Process jvm = solveInNewJvm(deaf).start();
    try {
      ShellDesigner.await(() -> Files.exists(asked));
      (kill ? jvm.destroyForcibly() : terminated(jvm)).waitFor();

      designer.assertAllEnded();
    } finally {
      jvm.destroyForcibly();
    }
  }

  @Test
  void noProcessOutlivesAKillWhileTheProgramStarts() throws Exception {
    // This setsid kills the JVM, and goes on only once the guard has come and gone.
    Path done = directory.resolve("done");
    Path bin = Files.createDirectory(directory.resolve("bin"));
    Files.writeString(
            bin.resolve("setsid"),
            """
            #!/bin/sh
            case $* in *designer.sh*) ;; *) exec perl -e 'setpgrp; exec @ARGV' -- "$@" ;; esac
            kill -s KILL $PPID
            sleep 2
            perl -e 'setpgrp; exec @ARGV' -- "$@"
            touch '%s'
            """
                .formatted(done))
        .toFile()
        .setExecutable(true);
    ProcessBuilder jvm = solveInNewJvm(designer.option("never", ":"), "--set=realizations=1");
    jvm.environment().put("PATH", bin + ":" + System.getenv("PATH"));

    jvm.start().waitFor();
    ShellDesigner.await(() -> Files.exists(done));

    assertThat(designer.starts()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --designer=python3 mine.py | NAME=COMMAND
          --designer=mine= | NAME=COMMAND
          --designs=my best=a.npz | cannot name a designer
          --designer=starris=true | another name
          --designer=MINE=true | two designers are called
          --set=designers.mine.command=true | Only the command line
          --set=designer=mine | only the command line
          --set=designers.mine.scheme=random | is not one of
          """)
  void badOptionsAreRefusedBeforeAnythingStarts(String option, String message) throws IOException {
    solve(designer.option("never", ":"), option).assertRefused(message);

    assertThat(designer.starts()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "oma | downlink | \"w\": [[1e-3, 0], [0, 1e-3]], \"time_shares\": [0.3, 0.7] | does not use time_shares",
        "sdma | uplink | \"user_powers_w\": [[0.1, 0.1], [0.1, 0.1]] | must hold real numbers"
      })
  void nothingInAnAnswerIsDroppedInSilence(String access, String link, String fields, String words)
      throws IOException {
    Invocation solve =
        solve(
            designer.option("*", ANSWER.replace("}", ", " + fields + "}")),
            "--set=traffic=unicast",
            "--set=objective=sum-rate",
            "--set=access=" + access,
            "--set=link=" + link);

    assertThat(mine(solve)).hasSize(4).allMatch(row -> row.get("message").asText().contains(words));
  }

  private ProcessBuilder solveInNewJvm(String... options) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Stream<String> solve =
        Stream.of(java, "-cp", classes, Main.class.getName(), "solve", study.toString());
    return new ProcessBuilder(Stream.concat(solve, Stream.of(options)).toList())
        .redirectErrorStream(true)
        .redirectOutput(Redirect.DISCARD);
  }

  private static Process terminated(Process process) {
    process.destroy();
    return process;
  }

  private Invocation solve(String... options) {
    return Invocation.ofWords(
        Stream.concat(Stream.of("solve", study.toString(), "--json"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static List<JsonNode> mine(Invocation solve) throws IOException {
    return solve.rows().stream()
        .filter(row -> row.get("designer").asText().equals("mine"))
        .toList();
  }
}
