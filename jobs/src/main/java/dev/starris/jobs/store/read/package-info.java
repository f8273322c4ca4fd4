/** Reads files of rows, and tells which rows they hold and whether they are sound. */
@NullMarked
package dev.starris.jobs.store.read;

import org.jspecify.annotations.NullMarked;
