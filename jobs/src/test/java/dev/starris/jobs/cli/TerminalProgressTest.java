package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.schedule.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
  @Test
  void drawsTheRowsAndTheTimeLeft() throws InterruptedException {
    StringWriter screen = new StringWriter();
    try (TerminalProgress bar = new TerminalProgress(new PrintWriter(screen))) {
      bar.accept(new Progress(200, 800, Optional.of(Duration.ofSeconds(90))));
      // The bar draws on a thread of its own, which hides its failures.
      for (int tries = 0; tries < 1000 && screen.toString().isEmpty(); tries++) {
        Thread.sleep(10);
      }
    }

    assertThat(screen.toString()).contains("25%", "200/800", "0:01:30");
  }
}
