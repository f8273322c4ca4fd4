/**
 * From a point and a realization to a result row: the code that {@code solve} and {@code run}
 * share.
 */
@NullMarked
package dev.starris.jobs.row;

import org.jspecify.annotations.NullMarked;
