/** Runs the scheduler's tasks and the summary on Spark. No other package touches Spark. */
@NullMarked
package dev.starris.jobs.spark;

import org.jspecify.annotations.NullMarked;
