package dev.starris.jobs.study;

import java.util.Set;

/**
 * What a study knows of a user's program or stored designs. It holds no command and no path, so
 * that neither a study file nor a result folder can start anything.
 *
 * @param name as in the column {@code designer}
 * @param fingerprint changes when the program or the file does
 * @param onlyAt the ids of its points; empty if it has a row at every point
 * @param forEachMethod whether it has points for each of starris's methods, as the rows of format 2
 *     have it. Their ids then go on meaning the same.
 */
public record UserDesigner(
    String name, String fingerprint, Set<String> onlyAt, boolean forEachMethod) {
  /** In a fingerprint, stands before a part that older releases did not take. */
  public static final String FURTHER = "+";

  /** Stands for starris's own designs among the values of the axis. */
  static final UserDesigner NONE = new UserDesigner("starris", "", Set.of(), true);

  public UserDesigner(String name, String fingerprint, Set<String> onlyAt) {
    this(name, fingerprint, onlyAt, false);
  }

  /** The same designer, once its program or file has been read. */
  public UserDesigner known(String hash, Set<String> points) {
    return new UserDesigner(name, hash, points, forEachMethod);
  }

  /** Whether it is still the designer that a folder has this fingerprint of. */
  public boolean continues(String stored) {
    return fingerprint.equals(stored) || fingerprint.startsWith(stored + FURTHER);
  }

  boolean covers(Point point) {
    return onlyAt.isEmpty() || onlyAt.contains(point.id());
  }
}
