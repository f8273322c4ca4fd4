package dev.starris.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SparkInternalsTest {
  @Test
  void aSparkWithoutThePrivateClassesStillGivesItsSettingsAndFiles() throws Exception {
    Class<?> internals = new WithoutPrivateClasses().loadClass(SparkInternals.class.getName());
    Method hadoop = internals.getDeclaredMethod("hadoop", SparkConf.class);
    Method uri = internals.getDeclaredMethod("uri", String.class);
    hadoop.setAccessible(true);
    uri.setAccessible(true);

    SparkConf conf = new SparkConf(false).set("spark.hadoop.fs.mine", "yes");
    assertThat(((Configuration) hadoop.invoke(null, conf)).get("fs.mine")).isEqualTo("yes");
    for (String path : List.of("data/my channels.npz", "/a/b.conf", "file:/a/b%20c.npz#d.npz")) {
      assertThat(uri.invoke(null, path)).isEqualTo(SparkInternals.uri(path));
    }
  }

  private static final class WithoutPrivateClasses extends ClassLoader {
    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
      if (name.endsWith(".SparkHadoopUtil") || name.endsWith(".util.Utils")) {
        throw new ClassNotFoundException(name);
      }
      if (!name.equals(SparkInternals.class.getName())) {
        return SparkInternals.class.getClassLoader().loadClass(name);
      }
      try (InputStream in = SparkInternals.class.getResourceAsStream("SparkInternals.class")) {
        byte[] code = in.readAllBytes();
        return defineClass(name, code, 0, code.length);
      } catch (IOException unread) {
        throw new ClassNotFoundException(name, unread);
      }
    }
  }
}
