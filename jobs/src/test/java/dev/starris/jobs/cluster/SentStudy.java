package dev.starris.jobs.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.starris.jobs.cli.Main;
import dev.starris.jobs.report.Report;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A study in four files: itself, one that it includes, its channels and its overlay. */
final class SentStudy {
  static final String NAME = "study.conf";

  /** What a run says when it begins with some of the study's rows, but not all. */
  static final String CONTINUED = "Rows: ([\\d,]+), of which (?!0|\\1 )[\\d,]+ are stored";

  private static final String OVERLAY = "scheme,method,power_dbm\nes,sdp,20\n";

  private static StraightRun straight;

  final Path file;
  private final List<Path> files;

  /** Where a file is to be sent from. */
  interface Origin {
    String of(Path file) throws IOException;
  }

  SentStudy(Path folder) throws IOException {
    Files.createDirectories(folder);
    Path channels = folder.resolve("channels.npz");
    PrintWriter log = new PrintWriter(Writer.nullWriter());
    String[] draw = {
      "channels",
      "--set",
      "realizations=200",
      "--set",
      "surface.elements=8",
      "--to",
      channels.toString()
    };
    assertThat(Main.run(log, log, draw)).isZero();
    file =
        Files.write(
            folder.resolve(NAME),
            List.of("include \"base.conf\"", "report.overlay.file = theirs.csv"));
    Path base =
        Files.write(
            folder.resolve("base.conf"),
            List.of("channels.file = channels.npz", "method = [direct, sdp]"));
    files = List.of(file, base, channels, Files.writeString(folder.resolve("theirs.csv"), OVERLAY));
  }

  List<String> filesOption(Origin origin) throws IOException {
    List<String> origins = new ArrayList<>();
    for (Path each : files) {
      origins.add(origin.of(each));
    }
    return List.of("--files", String.join(",", origins));
  }

  /** Gives the study's URL. */
  String moveTo(Store store) throws IOException {
    for (Path each : files) {
      store.moveIn(each);
    }
    return store.url(NAME);
  }

  /** The cluster shares this machine's disk, but must do with what it was sent. */
  void delete() throws IOException {
    for (Path each : files) {
      Files.delete(each);
    }
  }

  static void assertResultsIn(Path out) throws Exception {
    if (straight == null) {
      Path folder = Files.createTempDirectory(Child.logs(), "straight-");
      straight = new StraightRun(new SentStudy(folder).file, folder.resolve("out"));
    }
    straight.assertEqualledBy(out);
    assertThat(out.resolve("overlay.csv")).hasContent(OVERLAY);
    assertThat(out.resolve(Report.PAGE)).isNotEmptyFile();
    assertThat(out).isDirectoryNotContaining("glob:**/lock-*");
  }
}
