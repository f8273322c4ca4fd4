/** Named complex arrays: what every file format is read into. */
@NullMarked
package dev.starris.datasets.arrays;

import org.jspecify.annotations.NullMarked;
