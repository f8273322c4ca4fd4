package dev.starris.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** One command line, run in this process. */
record Invocation(int status, String out, String err) {
  /** The words are split at spaces, and each {} stands for the next of the paths. */
  static Invocation of(String line, Path... paths) {
    Iterator<Path> next = List.of(paths).iterator();
    String[] words =
        Stream.of(line.split(" ", -1))
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new);
    return ofWords(words);
  }

  static Invocation ofWords(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Invocation(status, out.toString(), err.toString());
  }

  List<JsonNode> rows() throws IOException {
    assertThat(status).as(err).isZero();
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
  }

  void assertRefused(String message) {
    assertThat(err).contains("error: ", message).doesNotContain("Exception", "\tat ");
    assertThat(status).isEqualTo(2);
  }
}
