package dev.starris.jobs.figure;

/** A series' symbol, which tells it from the others in black and white. */
public enum Marker {
  CIRCLE("M-3.7 0a3.7 3.7 0 1 0 7.4 0a3.7 3.7 0 1 0-7.4 0z", "*", "2pt", 0),
  SQUARE("M-3.2-3.2h6.4v6.4h-6.4z", "square*", "1.8pt", 0),
  TRIANGLE("M0-4.8L4.2 2.8H-4.2z", "triangle*", "2.7pt", 0),
  DIAMOND("M0-4.8L3.7 0L0 4.8L-3.7 0z", "diamond*", "2.7pt", 0),
  WEDGE("M0 4.8L4.2-2.8H-4.2z", "triangle*", "2.7pt", 180),
  PENTAGON("M0-4.4L4.2-1.4L2.6 3.6H-2.6L-4.2-1.4z", "pentagon*", "2.3pt", 0),
  LEFT("M-4.8 0L2.8 4.2V-4.2z", "triangle*", "2.7pt", 90),
  RIGHT("M4.8 0L-2.8 4.2V-4.2z", "triangle*", "2.7pt", 270),
  // Thin, so that a marker below them shows through.
  CROSS("M-5-4.6l.4-.4L5 4.6l-.4.4zM5-4.6L-4.6 5l-.4-.4L4.6-5z", "x", "3.8pt", 0),
  PLUS("M-6.5-.3h13v.6h-13zM-.3-6.5h.6v13h-.6z", "+", "3.8pt", 0),
  ASTERISK(
      "M-.3-6.5h.6v13h-.6zM-5.7-3l.3-.5L5.7 3l-.3.5zM5.7-3L-5.4 3.5l-.3-.5L5.4-3.5z",
      "asterisk",
      "3.8pt",
      0);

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

  String texOptions(String fill) {
    return "mark=%s, mark size=%s, mark options={solid, rotate=%s, fill=%s}"
        .formatted(texName, texSize, texRotation, fill);
  }
}
