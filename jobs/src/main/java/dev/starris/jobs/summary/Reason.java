package dev.starris.jobs.summary;

import dev.starris.jobs.row.RowStatus;
import java.io.Serializable;
import java.util.regex.Pattern;

/**
 * Why some rows have no design. Messages that differ only in their numbers are one reason.
 *
 * @param example the first of their messages in the alphabet, on one line
 */
public record Reason(RowStatus status, String example, long rows) implements Serializable {
  private static final int MAX_LENGTH = 400;
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");

  static Reason of(RowStatus status, String message) {
    String line = BLANKS.matcher(message).replaceAll(" ").strip();
    if (line.length() > MAX_LENGTH) {
      // A program's error output ends with its cause.
      int half = MAX_LENGTH / 2;
      line = line.substring(0, half) + " ... " + line.substring(line.length() - half);
    }
    return new Reason(status, line, 1);
  }

  /** Equal for the same reason. */
  String kind() {
    return status + NUMBER.matcher(example).replaceAll("#");
  }

  Reason plus(Reason same) {
    String first = example.compareTo(same.example) <= 0 ? example : same.example;
    return new Reason(status, first, rows + same.rows);
  }
}
