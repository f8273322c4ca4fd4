/** NumPy's {@code .npz} and {@code .npy} formats. */
@NullMarked
package dev.starris.datasets.npz;

import org.jspecify.annotations.NullMarked;
