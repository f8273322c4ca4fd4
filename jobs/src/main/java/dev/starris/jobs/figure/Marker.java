package dev.starris.jobs.figure;

/**
 * A series' symbol, which tells it from the others in grey. Those before the cross are outlines,
 * whose corners stand clear of one another where curves coincide.
 */
public enum Marker {
  CIRCLE("M-4.2 0a4.2 4.2 0 1 0 8.4 0a4.2 4.2 0 1 0-8.4 0z", "*", "2.4pt", 0),
  SQUARE("M-3.6-3.6h7.2v7.2h-7.2z", "square*", "2.1pt", 0),
  TRIANGLE("M0-5.6L4.8 2.8H-4.8z", "triangle*", "3.3pt", 0),
  DIAMOND("M0-6.4L4.8 0L0 6.4L-4.8 0z", "diamond*", "3.8pt", 0),
  WEDGE("M0 5.6L4.8-2.8H-4.8z", "triangle*", "3.3pt", 180),
  PENTAGON("M0-5L4.8-1.5L2.9 4H-2.9L-4.8-1.5z", "pentagon*", "2.9pt", 0),
  LEFT("M-5.6 0L2.8 4.8V-4.8z", "triangle*", "3.3pt", 90),
  RIGHT("M5.6 0L-2.8 4.8V-4.8z", "triangle*", "3.3pt", 270),
  LOZENGE("M-6.4 0L0 4.8L6.4 0L0-4.8z", "diamond*", "3.8pt", 90),
  // The page scales each path to one size, so two empty moves keep this one small.
  BEAD("M-4.2-4.2M4.2 4.2M-2.2 0a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0z", "*", "1.3pt", 0),
  WHEEL(
      "M-4.8 0a4.8 4.8 0 1 0 9.6 0a4.8 4.8 0 1 0-9.6 0zM-4.8 0h9.6M0-4.8v9.6",
      "oplus*",
      "2.9pt",
      0),
  CROSSED_WHEEL(
      "M-4.8 0a4.8 4.8 0 1 0 9.6 0a4.8 4.8 0 1 0-9.6 0zM-3.4-3.4l6.8 6.8M3.4-3.4l-6.8 6.8",
      "otimes*",
      "2.9pt",
      0),
  // Thin, so that a marker below them shows through.
  CROSS("M-5-4.6l.4-.4L5 4.6l-.4.4zM5-4.6L-4.6 5l-.4-.4L4.6-5z", "x", "3.8pt", 0),
  PLUS("M-6.5-.3h13v.6h-13zM-.3-6.5h.6v13h-.6z", "+", "3.8pt", 0),
  ASTERISK(
      "M-.3-6.5h.6v13h-.6zM-5.7-3l.3-.5L5.7 3l-.3.5zM5.7-3L-5.4 3.5l-.3-.5L5.4-3.5z",
      "asterisk",
      "3.8pt",
      0),
  BAR("M-6-.3h12v.6h-12z", "-", "3.6pt", 0);

  private final String path;
  private final String texName;
  private final String texSize;
  private final int texRotation;

  Marker(String path, String texName, String texSize, int texRotation) {
    this.path = path;
    this.texName = texName;
    this.texSize = texSize;
    this.texRotation = texRotation;
  }

  /** The outline as SVG path data, around the origin. */
  public String path() {
    return path;
  }

  String texOptions(String colour, boolean filled) {
    return "mark=%s, mark size=%s, mark options={solid, semithick, rotate=%s, fill=%s%s}"
        .formatted(texName, texSize, texRotation, colour, filled ? "" : ", fill opacity=0");
  }
}
