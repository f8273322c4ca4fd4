package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvergenceCommandTest {
  private static final String STUDY =
      "conf/paper/convergence.conf --set realizations=2 --set traffic=unicast --set schemes=es";

  @Test
  void thePublishedMethodStandsBesideSdpWithTheTraceOfItsRow(@TempDir Path out) throws IOException {
    assertThat(Invocation.of("convergence ../" + STUDY + " --out {}", out).status()).isZero();
    JsonNode trace =
        Invocation.of(
                "solve ../" + STUDY + " --json --trace --realization 1 --set method=published")
            .rows()
            .get(0)
            .get("trace");

    assertThat(trace.size()).isGreaterThan(5);
    assertThat(Files.readAllLines(out.resolve("convergence.csv")))
        .filteredOn(line -> line.startsWith("1,") && line.contains("published"))
        .last()
        .asString()
        .contains("," + trace.get(trace.size() - 1).get("power_w").asText() + ",");
    assertThat(Files.readString(out.resolve("power-vs-iteration-unicast.svg")))
        .containsIgnoringCase("published")
        .contains("SDP");
  }
}
