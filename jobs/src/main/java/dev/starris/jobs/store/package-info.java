/** The result folder as a whole: its manifest, its studies, and how a run opens and repairs it. */
@NullMarked
package dev.starris.jobs.store;

import org.jspecify.annotations.NullMarked;
