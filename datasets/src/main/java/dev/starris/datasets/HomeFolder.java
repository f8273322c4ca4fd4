package dev.starris.datasets;

import java.util.Objects;

/** A shell leaves {@code ~} as it is in {@code --out=~/x}, and never sees it in a study file. */
public final class HomeFolder {
  private HomeFolder() {}

  /** The path with the user's home folder in place of a leading {@code ~}. */
  public static String expand(String path) {
    if (!path.equals("~") && !path.startsWith("~/")) {
      return path;
    }
    return Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"))
        + path.substring(1);
  }
}
