/** NumPy's {@code .npz} format. */
@NullMarked
package dev.starris.datasets.npz;

import org.jspecify.annotations.NullMarked;
