package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.schedule.Progress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LogProgressTest {
  @Test
  void aSlowRowIsSaidToBeUnderWay() {
    StringWriter log = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    LogProgress display = new LogProgress(new PrintWriter(log), nanos::get);

    for (int second = 0; second < 50; second++) {
      nanos.set(second * 1_000_000_000L);
      display.accept(new Progress(second < 5 ? 0 : 1, 2, Optional.empty()));
    }

    assertThat(log.toString().lines().filter(line -> line.startsWith("Still")))
        .containsExactly("Still solving: no row has arrived for 0:00:35.");
  }

  @Test
  void anHourOfCommitsGivesFewLinesWithTheRateOfThisRun() {
    StringWriter log = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    LogProgress display = new LogProgress(new PrintWriter(log), nanos::get);

    for (int second = 0; second <= 3600; second++) {
      nanos.set(second * 1_000_000_000L);
      Duration left = Duration.ofSeconds(3600 - second);
      display.accept(new Progress(800 + 2L * second, 8000, Optional.of(left)));
    }

    assertThat(log.toString().lines())
        .hasSizeBetween(10, 40)
        .startsWith("820 of 8,000 rows (10%), 2.0 rows/s, 0:59:50 left")
        .endsWith("8,000 of 8,000 rows (100%), 2.0 rows/s, done in 1:00:00");
  }
}
