package dev.starris.jobs.designer;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.HomeFolder;
import dev.starris.datasets.Sha256;
import dev.starris.jobs.study.UserDesigner;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program's command line, and the scripts that it names. */
final class Command {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\";&|<>()]+)");

  /** Any other file among the arguments may be one that the program writes, such as a log. */
  private static final Pattern SCRIPT =
      Pattern.compile("(?i).*\\.(py|m|jl|r|sh|js|rb|pl|lua|java|jar|bat|exe)");

  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(\\w+)}?");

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

  /**
   * A hash of the command and its scripts, though not of what those import. The scripts that only a
   * shell finds get a hash of their own, since older folders have the first alone.
   */
  String fingerprint() {
    Sha256 plain = new Sha256().add("program " + source.text());
    Sha256 further = new Sha256();
    boolean hasFurther = false;
    File folder = null;
    for (int i = 0; i < words.size(); i++) {
      File word = words.get(i);
      File expanded = new File(expand(word.getPath()));
      File found =
          expanded.isAbsolute() || folder == null ? expanded : new File(folder, expanded.getPath());
      // An absolute first word is most likely an interpreter, which an update would change.
      boolean isScript =
          SCRIPT.matcher(word.getName()).matches() || (i == 0 && !expanded.isAbsolute());
      if (isScript) {
        add(word, plain);
        hasFurther |= !found.equals(word) && add(found, further);
      }
      if (i > 0 && words.get(i - 1).getPath().equals("cd")) {
        folder = found;
      }
    }
    return plain.shortHex() + (hasFurther ? UserDesigner.FURTHER + further.shortHex() : "");
  }

  /** With the home folder and the environment's variables in it, as the shell reads it. */
  private static String expand(String word) {
    return HomeFolder.expand(
        VARIABLE
            .matcher(word)
            .replaceAll(
                name -> Matcher.quoteReplacement(System.getenv().getOrDefault(name.group(1), ""))));
  }

  /** False if there is no such script. */
  private static boolean add(File script, Sha256 hash) {
    if (!script.isFile() || script.length() > MAX_SCRIPT_BYTES) {
      return false;
    }
    try {
      hash.add(new String(Files.readAllBytes(script.toPath()), StandardCharsets.ISO_8859_1));
      return true;
    } catch (IOException failure) {
      throw ByteSource.local(script.getPath()).unreadable(failure);
    }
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
