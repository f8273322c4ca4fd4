package dev.starris.jobs.study;

import java.util.Set;

/**
 * What a study knows of a user's program or stored designs. It holds no command and no path, so
 * that neither a study file nor a result folder can start anything.
 *
 * @param name as in the column {@code designer}
 * @param fingerprint changes when the program or the file does
 * @param onlyAt the ids of its points; empty if it has a row at every point
 */
public record UserDesigner(String name, String fingerprint, Set<String> onlyAt) {
  /** Stands for starris's own designs among the values of the axis. */
  static final UserDesigner NONE = new UserDesigner("starris", "", Set.of());

  boolean covers(Point point) {
    return onlyAt.isEmpty() || onlyAt.contains(point.id());
  }
}
