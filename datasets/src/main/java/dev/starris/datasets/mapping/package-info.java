/**
 * Which variables and axes of a file hold which link, whatever the format. Axes have letters: S for
 * realizations, M for elements, N for antennas, U for users, and C for real and imaginary parts.
 */
@NullMarked
package dev.starris.datasets.mapping;

import org.jspecify.annotations.NullMarked;
