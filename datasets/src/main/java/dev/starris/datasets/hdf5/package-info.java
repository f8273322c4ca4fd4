/** HDF5, as h5py writes it and as MATLAB does in a {@code .mat} file of version 7.3. */
@NullMarked
package dev.starris.datasets.hdf5;

import org.jspecify.annotations.NullMarked;
