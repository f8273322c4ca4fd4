/** Stored rows as CSV, MATLAB and NumPy files. */
@NullMarked
package dev.starris.jobs.export;

import org.jspecify.annotations.NullMarked;
