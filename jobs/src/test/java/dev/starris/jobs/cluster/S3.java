package dev.starris.jobs.cluster;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** S3Proxy on loopback, with one bucket in memory. It checks the signature of every request. */
final class S3 {
  private static final String KEY = "made-up-key";
  private static final String SECRET = "made-up-secret";
  private static final String BUCKET = "studies";

  /** The only place from which a run can learn the credentials. */
  static final Map<String, String> CREDENTIALS =
      Map.of("AWS_ACCESS_KEY_ID", KEY, "AWS_SECRET_ACCESS_KEY", SECRET);

  private final int port;
  private final String endpoint;
  private final Map<String, String> settings;

  S3() throws IOException {
    port = Child.freePort();
    endpoint = "http://127.0.0.1:" + port;
    settings =
        Map.of(
            "fs.s3a.endpoint", endpoint,
            "fs.s3a.endpoint.region", "us-east-1",
            "fs.s3a.path.style.access", "true",
            // This provider reads Hadoop's settings, and looks nowhere else.
            "fs.s3a.aws.credentials.provider",
                "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider");
  }

  Store start() throws Exception {
    Child server =
        new Child(
            "s3",
            Map.of(),
            List.of(
                Child.QUICK_START,
                "-cp",
                "../.ci/cluster/target/s3/jars/*",
                "../.ci/cluster/MiniS3.java",
                endpoint,
                KEY,
                SECRET,
                BUCKET));
    return new Store(server, () -> awaitBucket(server), testsOwnSettings());
  }

  /** What spark-submit needs to reach the server, but for the connector and the credentials. */
  List<String> options() {
    List<String> options = new ArrayList<>();
    settings.forEach(
        (key, value) -> options.addAll(List.of("--conf", "spark.hadoop." + key + "=" + value)));
    return options;
  }

  /** Adds the connector in the way that {@code --packages} does. */
  static List<String> connectorOption() throws IOException {
    return List.of(
        "--jars", connector().stream().map(jar -> "local:" + jar).collect(Collectors.joining(",")));
  }

  private URI awaitBucket(Child server) throws Exception {
    server.await("S3", this::isListening);
    return URI.create("s3a://" + BUCKET);
  }

  private boolean isListening() throws IOException {
    try {
      new Socket(InetAddress.getLoopbackAddress(), port).close();
      return true;
    } catch (ConnectException notYet) {
      return false;
    }
  }

  private Configuration testsOwnSettings() throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : connector()) {
      jars.add(jar.toUri().toURL());
    }
    Configuration hadoop = new Configuration();
    hadoop.setClassLoader(new URLClassLoader(jars.toArray(URL[]::new), S3.class.getClassLoader()));
    settings.forEach(hadoop::set);
    hadoop.set("fs.s3a.access.key", KEY);
    hadoop.set("fs.s3a.secret.key", SECRET);
    return hadoop;
  }

  private static List<Path> connector() throws IOException {
    try (Stream<Path> jars = Files.list(Path.of("../.ci/cluster/target/s3a/jars"))) {
      return jars.map(jar -> jar.toAbsolutePath().normalize()).toList();
    }
  }
}
