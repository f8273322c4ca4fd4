package dev.starris.jobs.designer;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.Sha256;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** A program's command line, and the scripts that it names. */
final class Command {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\";&|<>()]+)");

  /** Any other file among the arguments may be one that the program writes, such as a log. */
  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(py|m|jl|r|sh|js|rb|pl|lua|java|jar|bat|exe)");

  private static final long MAX_SCRIPT_BYTES = 64 << 20;

  private final Source source;
  private final List<File> words;

  Command(Source source) {
    this.source = source;
    words =
        WORD.matcher(source.text())
            .results()
            .map(word -> new File(word.group().replaceAll("^['\"]|['\"]$", "")))
            .toList();
  }

  String text() {
    return source.text();
  }

  /** A hash of the command and its scripts, though not of what those import. */
  String fingerprint() {
    Sha256 hash = new Sha256().add("program " + source.text());
    for (int i = 0; i < words.size(); i++) {
      File file = words.get(i);
      // An absolute first word is most likely an interpreter, which an update would change.
      boolean isScript = SCRIPT.matcher(file.getName()).matches() || (i == 0 && !file.isAbsolute());
      if (isScript && file.isFile() && file.length() <= MAX_SCRIPT_BYTES) {
        try {
          hash.add(new String(Files.readAllBytes(file.toPath()), StandardCharsets.ISO_8859_1));
        } catch (IOException failure) {
          throw ByteSource.local(file.getPath()).unreadable(failure);
        }
      }
    }
    return hash.shortHex();
  }

  /**
   * The command line's folder, if this machine has it. An executor that was sent a file of the
   * command has that in its own folder, which then comes first.
   */
  File workingFolder() {
    File original = new File(source.folder());
    boolean wasSent = words.stream().anyMatch(file -> !file.isAbsolute() && file.isFile());
    return original.isDirectory() && !wasSent ? original : new File("").getAbsoluteFile();
  }
}
