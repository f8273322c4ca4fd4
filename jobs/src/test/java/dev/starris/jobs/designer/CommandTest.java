package dev.starris.jobs.designer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.starris.datasets.HomeFolder;
import dev.starris.jobs.study.UserDesigner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "python3 ~/%s/mine.py",
        "python3 \"${HOME}/%s/mine.py\"",
        "cd ~/%s && python3 mine.py"
      })
  void aScriptThatTheShellFindsIsHashed(String form) throws IOException {
    Path home = Path.of(HomeFolder.expand("~"));
    assumeTrue(Files.isDirectory(home) && System.getenv("HOME") != null, "needs a home folder");
    String line = form.formatted(home.toRealPath().relativize(folder.toRealPath()));
    Command command = new Command(Source.parse(Source.Kind.PROGRAM, "mine=" + line));
    String ofTheCommandAlone = command.fingerprint();
    Files.writeString(folder.resolve("mine.py"), "first");
    String first = command.fingerprint();
    Files.writeString(folder.resolve("mine.py"), "second");
    UserDesigner second = new UserDesigner("mine", command.fingerprint(), Set.of());

    assertThat(second.continues(first)).isFalse();
    assertThat(second.continues(command.fingerprint())).isTrue();
    assertThat(second.continues(ofTheCommandAlone)).as("as older folders have it").isTrue();
  }
}
