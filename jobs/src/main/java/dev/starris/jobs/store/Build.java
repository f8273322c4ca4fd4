package dev.starris.jobs.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** This build of starris, which Maven describes in a resource. */
public final class Build {
  private static final int HASH_DIGITS = 12;

  /** The release and a hash of its sources, as in {@code 0.2.0+5d41402abc4b}. */
  public static final String VERSION = read();

  private Build() {}

  private static String read() {
    try (InputStream in = Build.class.getResourceAsStream("build.properties")) {
      if (in == null) {
        return "(not built by Maven)";
      }
      Properties build = new Properties();
      build.load(in);
      return build.getProperty("release")
          + "+"
          + build.getProperty("sources").substring(0, HASH_DIGITS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
