package dev.starris.internal.bounds.beam;

import java.util.List;

/** An interval of angles, with the cosines and sines that a bound needs. */
final class Arc {
  final double width;

  /** By end: the cosine and sine there. An arc without width has one end. */
  final double[] cos;

  final double[] sin;

  /** The chord between the ends comes this near to the origin. */
  final double chord;

  private final double low;
  private List<Arc> halves = List.of();

  Arc(double low, double width) {
    this.low = low;
    this.width = width;
    cos = new double[width > 0 ? 2 : 1];
    sin = cos.clone();
    for (int end = 0; end < cos.length; end++) {
      cos[end] = StrictMath.cos(low + end * width);
      sin[end] = StrictMath.sin(low + end * width);
    }
    chord = width < Math.PI ? StrictMath.cos(width / 2) : 0;
  }

  /** Made once, since every channel's search asks for the same ones. */
  List<Arc> halves() {
    if (halves.isEmpty()) {
      halves = List.of(new Arc(low, width / 2), new Arc(low + width / 2, width / 2));
    }
    return halves;
  }
}
