/** MATLAB's {@code .mat} formats: versions 5 to 7, and version 7.3, which is HDF5. */
@NullMarked
package dev.starris.datasets.mat;

import org.jspecify.annotations.NullMarked;
