package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Matrix;

/** The way from a surface's coefficients to the receivers' channels h, a row each with noise 1. */
public interface Paths {
  /** The number of coefficients of each side. */
  int elements();

  Matrix newChannels();

  /** Writes the channels under a surface. */
  Matrix channels(Coefficients coefficients, Matrix h);

  /** The adjoint of {@link #channels}: turns a slope in h into one in c. */
  void pullBack(Matrix channelSlope, Coefficients slope);

  /** Paths on which each coefficient acts alone and linearly, as a discrete search needs. */
  interface Separable extends Paths {
    /** {@link #pullBack} for one element alone. */
    void pullBackElement(Matrix channelSlope, int element, Coefficients slope);

    /** Updates the channels for a change of one coefficient by re + j·im. */
    void addElement(int side, int element, double re, double im, Matrix h);
  }
}
