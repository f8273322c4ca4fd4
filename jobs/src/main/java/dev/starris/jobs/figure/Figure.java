package dev.starris.jobs.figure;

import java.util.List;
import java.util.Map;

/**
 * A plot for one column of a paper. All its texts are plain: no character in them is markup.
 *
 * @param series where they overlap, the first is on top
 * @param notes lines to put below it
 */
public record Figure(String title, Scale x, Scale y, List<Series> series, List<String> notes) {
  /** The figure in each format, by file name. */
  public Map<String, String> files(String stem) {
    return Map.of(stem + ".svg", new SvgWriter(this).text(), stem + ".tex", TexWriter.text(this));
  }
}
