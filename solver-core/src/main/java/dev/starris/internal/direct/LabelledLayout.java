package dev.starris.internal.direct;

import dev.starris.internal.cascade.Coefficients;

/** A layout in which element m has one phasor, vector m, and one of two labels. */
interface LabelledLayout extends Layout {
  /** Each element's label, 0 or 1, to be changed in place. */
  int[] labels();

  /** Gives every element its other label. */
  default void flipAll() {
    int[] labels = labels();
    for (int m = 0; m < labels.length; m++) {
      labels[m] ^= 1;
    }
  }

  /** Chooses the labels that suit a surface of any scheme. */
  void relabel(Coefficients surface);
}
