package dev.starris.jobs.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SentFilesTest {
  @TempDir private Path directory;

  private String write(String path, String text) throws IOException {
    Path file = directory.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toUri().toString();
  }

  private static SentFiles sent(String key, String... uris) {
    return new SentFiles(
        new SparkConf(false).set(key, String.join(",", uris)), new Configuration(false));
  }

  private static long realizations(String study, SentFiles files) {
    return Study.load(study, List.of(), null, files::onDriver).realizations();
  }

  @Test
  void aStudyAndItsIncludeAreFoundByNameWhereverTheyWereSentFrom() throws IOException {
    SentFiles files =
        sent(
            "spark.files",
            write("a b/my study.conf", "include \"../common/base.conf\""),
            write("c/base.conf", "realizations = 17"));

    assertThat(realizations("my study.conf", files)).isEqualTo(17);
    assertThatThrownBy(() -> realizations("other.conf", files))
        .hasMessageContaining("cannot read other.conf");
  }

  @Test
  void aFileThatIsThereIsNotReplacedByASentOneOfItsName() throws IOException {
    write("base/study.conf", "realizations = 5");
    SentFiles files = sent("spark.files", write("a/study.conf", "include \"../base/study.conf\""));

    assertThat(realizations("study.conf", files)).isEqualTo(5);
  }

  @Test
  void yarnRenamesAFile() throws IOException {
    SentFiles files =
        sent("spark.yarn.dist.files", write("v2.conf", "realizations = 9") + "#study.conf");

    assertThat(realizations("study.conf", files)).isEqualTo(9);
  }

  @Test
  void anExecutorThatLacksAFileSaysHowToSendIt() {
    assertThatThrownBy(() -> sent("spark.files").onExecutor(directory + "/channels.npz"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("an executor cannot see", "channels.npz", "--files");
  }
}
