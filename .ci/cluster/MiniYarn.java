import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/**
 * Starts Hadoop's mini YARN on loopback, and then writes its clients' settings to the given file.
 * It is run from source, since the mini cluster cannot share a class path with the tests.
 */
public final class MiniYarn {
  public static void main(String[] args) {
    try {
      start(Path.of(args[0]));
      Thread.currentThread().join();
    } catch (Throwable failure) {
      // YARN's threads would keep the process alive, and the test waiting.
      failure.printStackTrace();
      System.exit(1);
    }
  }

  private static void start(Path site) throws Exception {
    YarnConfiguration conf = new YarnConfiguration();
    conf.set("yarn.resourcemanager.hostname", "127.0.0.1");
    conf.set("yarn.resourcemanager.bind-host", "127.0.0.1");
    conf.set("yarn.nodemanager.bind-host", "127.0.0.1");
    conf.set("yarn.scheduler.capacity.root.queues", "default");
    conf.set("yarn.scheduler.capacity.root.default.capacity", "100");
    conf.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
    conf.set("yarn.minicluster.yarn.nodemanager.resource.memory-mb", "8192");
    // A busy machine with a nearly full disk must still count as healthy.
    conf.set("yarn.nodemanager.disk-health-checker.enable", "false");
    conf.set("yarn.nodemanager.disk-health-checker.max-disk-utilization-per-disk-percentage", "100");
    conf.set("yarn.nodemanager.pmem-check-enabled", "false");
    conf.set("yarn.nodemanager.vmem-check-enabled", "false");

    MiniYARNCluster cluster = new MiniYARNCluster("yarn", 1, 1, 1);
    cluster.init(conf);
    cluster.start();
    if (!cluster.waitForNodeManagersToConnect(120_000)) {
      throw new IllegalStateException("the node did not connect");
    }

    Configuration client = new Configuration(false);
    for (String address : List.of("address", "scheduler.address", "webapp.address")) {
      String key = "yarn.resourcemanager." + address;
      client.set(key, cluster.getConfig().get(key));
    }
    String logs = "yarn.nodemanager.log-dirs";
    client.set(logs, cluster.getNodeManager(0).getConfig().get(logs));
    Path unfinished = Path.of(site + ".tmp");
    try (Writer out = Files.newBufferedWriter(unfinished)) {
      client.writeXml(out);
    }
    Files.move(unfinished, site);
  }
}
