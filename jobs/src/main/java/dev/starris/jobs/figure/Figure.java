package dev.starris.jobs.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A plot for one column of a paper. Its texts are plain, as {@link Markup} describes.
 *
 * @param title empty for none
 * @param series drawn in this order, so that later, broken lines lie over a solid first one
 * @param references thin lines, and points from elsewhere, with a legend of their own
 * @param notes lines to put below it
 */
public record Figure(
    String title,
    Scale x,
    Scale y,
    List<Series> series,
    List<Series> references,
    List<String> notes) {
  /** One for each name. References of one name and several colours get a black key. */
  List<Series> referenceKeys() {
    Map<String, Series> keys = new LinkedHashMap<>();
    for (Series reference : references) {
      keys.merge(
          reference.name(),
          reference,
          (first, next) ->
              new Series(
                  first.name(), "000000", first.marker(), first.joined(), first.dash(), List.of()));
    }
    return List.copyOf(keys.values());
  }

  private List<Series> placed(List<Series> all) {
    return all.stream().map(one -> one.on(x, y)).toList();
  }

  /** The figure in each format, by file name. */
  public Map<String, String> files(String stem) {
    Figure printed =
        new Figure(
            title,
            x.withCommonFactor(),
            y.withCommonFactor(),
            placed(series),
            placed(references),
            notes);
    return Map.of(
        stem + ".svg", new SvgWriter(printed).text(), stem + ".tex", TexWriter.text(printed));
  }
}
