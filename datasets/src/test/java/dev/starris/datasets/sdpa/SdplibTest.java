package dev.starris.datasets.sdpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.starris.SemidefiniteResult;
import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Problems of SDPLIB 1.2 (Borchers, 1999) and their published optima, from beside the checkout. */
class SdplibTest {
  private static final Path FOLDER = Path.of("../../shared/outside/sdplib");

  @TestFactory
  Stream<DynamicTest> everyProblemHasItsPublishedOptimum() throws IOException {
    if (!Files.isDirectory(FOLDER)) {
      // Maven would not count a factory that gives up among the skipped tests.
      return Stream.of(dynamicTest("SDPLIB", () -> abort("SDPLIB is not in " + FOLDER)));
    }
    return Files.readAllLines(FOLDER.resolve("optima.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(fields -> dynamicTest(fields[0], () -> check(fields[0], fields[3])));
  }

  private static void check(String name, String optimum) {
    SemidefiniteResult result =
        SdpaReader.read(ByteSource.local(FOLDER.resolve(name + ".dat-s").toString())).solve();
    if (optimum.endsWith("infeasible")) {
      assertThat(result.termination().name()).isEqualToIgnoringCase(optimum.replace(' ', '_'));
    } else {
      // These two families have no interior, and their optima are known to fewer digits.
      double tolerance = name.startsWith("hinf") || name.startsWith("qap") ? 1e-4 : 1e-5;
      assertThat(result.objective())
          .isCloseTo(Double.parseDouble(optimum), withinPercentage(100 * tolerance));
    }
  }
}
