package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SdpCommandTest {
  private static final String PENTAGON = "../datasets/samples/pentagon.dat-s";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir private Path folder;

  @Test
  void theSampleGivesTheRootOfFive() {
    assertThat(run("sdp", PENTAGON)).isZero();
    assertThat(out.toString())
        .containsPattern("status +optimal")
        .containsPattern("objective +2.23606");
    Config json = json(PENTAGON);
    assertThat(json.getDouble("objective")).isCloseTo(Math.sqrt(5), within(1e-7));
    assertThat(json.getDoubleList("x").get(0)).isCloseTo(Math.sqrt(5), within(1e-7));
    assertThat(json.getInt("iterations")).isPositive();
    assertThat(json.getDouble("solve_seconds")).isPositive();
  }

  @Test
  void infeasibilityIsNamedAsSdpaNamesIt() throws IOException {
    Config atLeastOneAndNegative = json(write("1\n1\n-2\n1\n0 1 1 1 1\n1 1 1 1 1\n1 1 2 2 -1\n"));
    assertThat(atLeastOneAndNegative.getString("status")).isEqualTo("primal_infeasible");
    assertThat(atLeastOneAndNegative.getIsNull("objective")).isTrue();
    Config unbounded = json(write("1\n1\n1\n-1\n1 1 1 1 1\n"));
    assertThat(unbounded.getString("status")).isEqualTo("dual_infeasible");
  }

  @Test
  void badInputEndsWithStatusTwoAndOneLine() throws IOException {
    assertThat(run("sdp", write(""))).isEqualTo(2);
    assertThat(run("sdp", write("\u0001\u0002\0\0"))).isEqualTo(2);
    assertThat(run("sdp", folder.resolve("absent").toString())).isEqualTo(2);
    assertThat(run("sdp", folder.toString())).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString().lines()).hasSize(4).allMatch(line -> line.startsWith("error: "));
  }

  private Config json(String file) {
    out.getBuffer().setLength(0);
    assertThat(run("sdp", file, "--json")).isZero();
    return ConfigFactory.parseString(
        out.toString(), ConfigParseOptions.defaults().setSyntax(ConfigSyntax.JSON));
  }

  private String write(String text) throws IOException {
    return Files.writeString(folder.resolve("problem.dat-s"), text).toString();
  }

  private int run(String... args) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }
}
