package dev.starris.jobs.overlay;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.study.OverlaySettings;
import dev.starris.jobs.study.ReportSettings;
import dev.starris.jobs.study.Study;
import dev.starris.jobs.study.text.StudyText;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A study's file of reference points. A run copies it into the result folder, so that the report
 * can be made again wherever the folder goes.
 *
 * @param warnings on the lines and columns that were left out or look mistyped
 */
public record OverlayFile(
    String text, List<String> columns, List<ReferencePoint> points, List<String> warnings) {
  public static final OverlayFile NONE = new OverlayFile("", List.of(), List.of(), List.of());

  private static final String COPY = "overlay.csv";
  private static final int MAX_BYTES = 1 << 20;

  /**
   * Empty if the study names none.
   *
   * @throws BadInputException with file and line
   */
  public static Optional<OverlayFile> of(Study study, Function<String, ByteSource> files) {
    return study
        .report()
        .overlay()
        .map(settings -> parse(read(files.apply(settings.file())), settings));
  }

  /**
   * The file that a report on this folder is to draw. The file of the folder's latest run is read
   * from its copy, and is empty if that was deleted.
   */
  public static OverlayFile forReport(ResultFolder folder, OverlaySettings wanted)
      throws IOException {
    Optional<OverlaySettings> stored =
        ReportSettings.of(folder.manifest().latestStudy(), List.of()).overlay();
    Optional<String> text =
        stored.isPresent() && stored.get().file().equals(wanted.file())
            ? folder.readDerived(COPY)
            : Optional.of(read(ByteSource.local(wanted.file())));
    return text.map(csv -> parse(csv, wanted)).orElse(NONE);
  }

  public void storeIn(ResultFolder folder) throws IOException {
    folder.writeDerived(COPY, text);
  }

  private static OverlayFile parse(String text, OverlaySettings settings) {
    Set<String> warnings = new LinkedHashSet<>();
    ReferenceTable table = new ReferenceTable(text, settings, warnings::add);
    List<ReferencePoint> points = table.points();
    return new OverlayFile(text, table.columns(), points, List.copyOf(warnings));
  }

  private static String read(ByteSource file) {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      String text = StudyText.decode(bytes);
      if (bytes.length > MAX_BYTES || text.indexOf('\0') >= 0) {
        throw new BadInputException(
            "report.overlay.file: %s is not a CSV file of at most 1 MB. Save its points as one."
                .formatted(file.name()));
      }
      return text.replace("\uFEFF", "");
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
