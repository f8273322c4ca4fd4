package dev.starris.jobs.spark;

import dev.starris.jobs.study.Study;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkEnv;
import org.jspecify.annotations.Nullable;

/** A study that is broadcast as its text. Each executor parses it, and reads its channels, once. */
final class SharedStudy {
  private final String text;
  private transient @Nullable Study parsed;

  SharedStudy(Study study) {
    text = study.render();
    parsed = study;
  }

  synchronized Study get(Configuration hadoop) {
    if (parsed == null) {
      parsed = Study.parse(text, new SentFiles(SparkEnv.get().conf(), hadoop)::onExecutor);
    }
    return parsed;
  }
}
