package dev.starris.jobs.store.lock;

import dev.starris.datasets.Sha256;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The process that holds a lock. It is told by the lock's name, which a full disk cannot tear.
 *
 * @param processSpace the same only for processes that see each other's ids: one machine, since its
 *     last boot, and one container
 */
public record LockOwner(String processSpace, long pid) {
  private static final Pattern LOCK_NAME =
      Pattern.compile("lock-([0-9a-f]{16})-([0-9]{1,18})-[0-9a-f]{8}");

  public static LockOwner thisProcess() {
    Sha256 space = new Sha256();
    space.add(hostName().orElseGet(UUID.randomUUID()::toString));
    space.add(linuxProcessSpace());
    return new LockOwner(space.shortHex(), ProcessHandle.current().pid());
  }

  /** Empty for a file that is no lock. */
  static Optional<LockOwner> of(String fileName) {
    Matcher name = LOCK_NAME.matcher(fileName);
    return name.matches()
        ? Optional.of(new LockOwner(name.group(1), Long.parseLong(name.group(2))))
        : Optional.empty();
  }

  public String newLockName() {
    return "lock-" + processSpace + "-" + pid + "-" + UUID.randomUUID().toString().substring(0, 8);
  }

  /** Only a process beside the observer can be seen to be dead. */
  boolean isDeadTo(LockOwner observer) {
    return processSpace.equals(observer.processSpace)
        && (ProcessHandle.of(pid).isEmpty() || isZombie());
  }

  /** In a container without an init process, nothing ever collects a killed run. */
  private boolean isZombie() {
    try {
      return Files.readString(Path.of("/proc/" + pid + "/status")).contains("\nState:\tZ");
    } catch (IOException notLinux) {
      return false;
    }
  }

  static Optional<String> hostName() {
    try {
      Path kernelName = Path.of("/proc/sys/kernel/hostname");
      return Optional.of(
          Files.isReadable(kernelName)
              ? Files.readString(kernelName).strip()
              : InetAddress.getLocalHost().getHostName());
    } catch (IOException unresolved) {
      return Optional.empty();
    }
  }

  private static String linuxProcessSpace() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException notLinux) {
      return "";
    }
  }
}
