/** MATLAB's {@code .mat} format in versions 5 to 7. Version 7.3 is HDF5. */
@NullMarked
package dev.starris.datasets.mat;

import org.jspecify.annotations.NullMarked;
