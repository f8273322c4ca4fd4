package dev.starris.jobs.store;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The process that holds a lock.
 *
 * @param processSpace tells apart containers and machines that share a host name but not their
 *     process ids
 */
record LockOwner(String host, String processSpace, long pid) {
  private static final String UNKNOWN_HOST = "an unknown host";

  static LockOwner thisProcess() {
    return new LockOwner(hostName(), linuxProcessSpace(), ProcessHandle.current().pid());
  }

  /** Empty for a lock that is being rewritten at this moment. */
  static Optional<LockOwner> parse(String text) {
    List<String> lines = text.lines().toList();
    return text.endsWith("\n") && lines.size() == 3 && lines.get(2).matches("\\d{1,18}")
        ? Optional.of(new LockOwner(lines.get(0), lines.get(1), Long.parseLong(lines.get(2))))
        : Optional.empty();
  }

  String text() {
    return host + "\n" + processSpace + "\n" + pid + "\n";
  }

  /** Only a process beside the observer can be seen to be dead. */
  boolean isDeadTo(LockOwner observer) {
    return !host.equals(UNKNOWN_HOST)
        && host.equals(observer.host)
        && processSpace.equals(observer.processSpace)
        && ProcessHandle.of(pid).isEmpty();
  }

  private static String hostName() {
    try {
      Path kernelName = Path.of("/proc/sys/kernel/hostname");
      return Files.isReadable(kernelName)
          ? Files.readString(kernelName).strip()
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException unresolved) {
      return UNKNOWN_HOST;
    }
  }

  private static String linuxProcessSpace() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip()
          + " "
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException notLinux) {
      return "-";
    }
  }
}
