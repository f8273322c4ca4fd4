/** Mergeable statistics of a point's rows, and the CSV file made from them. */
@NullMarked
package dev.starris.jobs.summary;

import org.jspecify.annotations.NullMarked;
