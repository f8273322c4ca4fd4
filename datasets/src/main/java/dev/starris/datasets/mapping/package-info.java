/**
 * Which variables and axes of a file hold which link, whatever the format. Axes have letters: S for
 * realizations, M for elements, N for antennas and U for users.
 */
@NullMarked
package dev.starris.datasets.mapping;

import org.jspecify.annotations.NullMarked;
