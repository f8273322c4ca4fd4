/** Complex arrays in Parquet: a row for each realization, and nested lists for the other axes. */
@NullMarked
package dev.starris.datasets.parquet;

import org.jspecify.annotations.NullMarked;
