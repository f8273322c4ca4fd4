package dev.starris.jobs.designer;

import dev.starris.datasets.BadInputException;
import java.nio.file.Path;

/**
 * A designer as the command line gives it. It goes to the executors, and never into a folder.
 *
 * @param text the command, or the file's path
 * @param folder the working folder of the command line
 */
public record Source(Kind kind, String name, String text, String folder) {
  /** Where the designs come from. */
  public enum Kind {
    FILE("--designs NAME=FILE", "--designs mine=designs.npz"),
    PROGRAM("--designer NAME=COMMAND", "--designer 'mine=python3 mine.py'");

    private final String form;
    private final String example;

    Kind(String form, String example) {
      this.form = form;
      this.example = example;
    }
  }

  /** Reads an option's {@code NAME=TEXT}. */
  public static Source parse(Kind kind, String option) {
    int equals = option.indexOf('=');
    String text = option.substring(equals + 1).strip();
    if (equals < 0 || text.isEmpty()) {
      throw new BadInputException(
          "'%s' does not have the form %s, as in %s".formatted(option, kind.form, kind.example));
    }
    String name = option.substring(0, equals).strip();
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,39}")) {
      throw new BadInputException(
          "'%s' cannot name a designer: take up to 40 letters, digits, - and _, as in %s"
              .formatted(name, kind.example));
    }
    if (name.equalsIgnoreCase("starris") || name.equalsIgnoreCase("null")) {
      throw new BadInputException(
          "'" + name + "' stands for starris's own designs: give the designer another name");
    }
    return new Source(kind, name, text, Path.of("").toAbsolutePath().toString());
  }

  Source withText(String other) {
    return new Source(kind, name, other, folder);
  }
}
