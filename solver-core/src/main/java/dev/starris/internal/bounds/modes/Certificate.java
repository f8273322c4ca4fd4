package dev.starris.internal.bounds.modes;

/**
 * The fact that ‖D H C‖² ≤ s for the channel H of every surface, in the Frobenius norm.
 *
 * @param d the singular values of D, ascending; or its entries, if it was asked to be diagonal
 * @param c the singular values of C, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // Certificates are never compared by equality.
record Certificate(double[] d, double[] c, double s) {}
