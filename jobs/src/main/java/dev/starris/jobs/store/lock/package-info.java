/** Keeps a second run out of a result folder. */
@NullMarked
package dev.starris.jobs.store.lock;

import org.jspecify.annotations.NullMarked;
