/** Writes, merges and upgrades files of rows. */
@NullMarked
package dev.starris.jobs.store.write;

import org.jspecify.annotations.NullMarked;
