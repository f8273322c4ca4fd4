/** Reads the reference points that a report draws over its curves, such as a paper's. */
@NullMarked
package dev.starris.jobs.overlay;

import org.jspecify.annotations.NullMarked;
