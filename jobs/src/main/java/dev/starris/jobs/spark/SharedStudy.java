package dev.starris.jobs.spark;

import dev.starris.datasets.ByteSource;
import dev.starris.jobs.designer.Designers;
import dev.starris.jobs.designer.Source;
import dev.starris.jobs.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkEnv;
import org.jspecify.annotations.Nullable;

/**
 * A study that is broadcast as its text, with the command line's designers. Each executor parses
 * it, and reads its files, once.
 */
final class SharedStudy {
  private final String text;
  private final List<Source> sources;
  private transient @Nullable Study parsed;
  private transient @Nullable Designers opened;

  SharedStudy(Study study, Designers designers) {
    sources = new ArrayList<>(designers.sources());
    opened = designers;
    text = study.render();
    parsed = study;
  }

  synchronized Study get(Configuration hadoop) {
    if (parsed == null) {
      parsed = Study.parse(text, files(hadoop));
    }
    return parsed;
  }

  /** An executor's programs end with the executor, and write their error output to its log. */
  synchronized Designers designers(Configuration hadoop) {
    if (opened == null) {
      opened = Designers.reopen(sources, get(hadoop), files(hadoop), System.err::print);
    }
    return opened;
  }

  private static Function<String, ByteSource> files(Configuration hadoop) {
    return new SentFiles(SparkEnv.get().conf(), hadoop)::onExecutor;
  }
}
