package dev.starris.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Programs that check our output as a user's would. A test that lacks one is skipped, or fails if
 * STARRIS_REQUIRE_TOOLS is set.
 */
public final class OutsideTool {
  private OutsideTool() {}

  /** The first of these on the PATH. */
  public static String find(String... names) {
    return required(names[0], Stream.of(names).flatMap(OutsideTool::onPath).findFirst());
  }

  /** The first such program on the PATH that succeeds with these arguments. */
  public static String working(String what, String name, String... arguments) {
    Predicate<String> works =
        program -> {
          try {
            String[] command =
                Stream.concat(Stream.of(program), Stream.of(arguments)).toArray(String[]::new);
            return new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor()
                == 0;
          } catch (IOException | InterruptedException unusable) {
            return false;
          }
        };
    return required(what, onPath(name).filter(works).findFirst());
  }

  /** What a command prints. It must succeed. */
  public static String run(Path directory, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s", output).isZero();
    return output;
  }

  private static Stream<String> onPath(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .map(Path::toString);
  }

  private static String required(String what, Optional<String> program) {
    if (System.getenv("STARRIS_REQUIRE_TOOLS") == null) {
      assumeTrue(program.isPresent(), "needs " + what);
    }
    return program.orElseThrow(() -> new AssertionError("needs " + what));
  }
}
