package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class SignOfLifeTest {
  @Test
  void speaksOnlyWhileNoRowsArrive() {
    StringWriter log = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    try (SignOfLife sign = new SignOfLife(new PrintWriter(log), nanos::get)) {
      for (int second = 0; second < 200; second++) {
        nanos.set(second * 1_000_000_000L);
        if (second <= 100 && second % 20 == 0) {
          sign.rowsArrived();
        }
        sign.look();
      }
    }

    assertThat(log.toString().lines())
        .containsExactly(
            "Still solving: the next row has taken 0:00:30 so far.",
            "Still solving: the next row has taken 0:01:30 so far.");
  }
}
