package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/** A designer for two elements, as a shell script. Each copy has a child, and notes both ids. */
final class ShellDesigner {
  static final String STUDY =
      "method=direct\nschemes=es\ntraffic=multicast\nsurface.elements=2\nrealizations=4";
  static final String ANSWER = "echo '{\"c_t\": [[1, 0], [0, 0]], \"c_r\": [[0, 0], [0, 1]]}'";

  private final Path script;
  private final Path ids;

  ShellDesigner(Path directory) {
    script = directory.resolve("my designer.sh");
    ids = directory.resolve("ids");
  }

  /** The option for a script that does this in the rows whose request matches, and else answers. */
  String option(String pattern, String deed) throws IOException {
    Files.writeString(
        script,
        """
        sleep 600 &
        echo $$ $! >> '%s'
        while read -r request; do
          case $request in
            %s) %s ;;
            *) %s ;;
          esac
        done
        """
            .formatted(ids, pattern, deed, ANSWER));
    return "--designer=mine=sh '" + script + "'";
  }

  static String inRealization(int index) {
    return "*'\"realization\":" + index + ",'*";
  }

  int starts() throws IOException {
    return Files.exists(ids) ? Files.readAllLines(ids).size() : 0;
  }

  /** A killed process takes a moment to go, and has no command while it waits to be collected. */
  void assertAllEnded() throws Exception {
    List<String> noted = List.of(Files.readString(ids).split("\\s+"));
    await(
        () ->
            noted.stream()
                .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
                .allMatch(process -> process.info().command().isEmpty()));
  }

  static void await(Callable<Boolean> happened) throws Exception {
    for (int tries = 0; tries < 1200 && !happened.call(); tries++) {
      Thread.sleep(50);
    }
    assertThat(happened.call()).isTrue();
  }
}
