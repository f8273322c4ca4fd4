package dev.starris.jobs.report;

import dev.starris.jobs.store.DerivedFolder;
import dev.starris.jobs.store.ResultFolder;
import dev.starris.jobs.store.StoredRows;
import dev.starris.jobs.summary.Summary;
import java.io.IOException;
import java.util.List;

/** Writes the page, the differences between schemes and the figures of a result folder. */
public final class Report {
  public static final String PAGE = "report.html";
  public static final String FIGURES = "figures";
  private static final String DIFFERENCES = "differences.csv";

  private Report() {}

  /** The summary must be of these same rows. */
  public static void write(ResultFolder folder, StoredRows rows, Summary summary)
      throws IOException {
    List<Scenario> scenarios = Scenario.group(rows.points().values());
    List<Comparison> comparisons = new Pairing(rows).compare(scenarios);
    List<Panel> panels = Panels.of(scenarios);
    String location = folder.files().displayName();
    String title = location.substring(location.lastIndexOf('/') + 1);
    folder.writeDerived(DIFFERENCES, DifferencesCsv.of(summary, comparisons));
    folder.writeDerived(
        PAGE, Page.html(title, new PageData(summary, comparisons, panels, rows.manifest())));
    DerivedFolder.replace(folder, FIGURES, new PowerFigures(new Findings(summary)).files(panels));
  }
}
