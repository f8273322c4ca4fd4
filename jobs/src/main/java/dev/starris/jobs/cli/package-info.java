/** The command line. */
@NullMarked
package dev.starris.jobs.cli;

import org.jspecify.annotations.NullMarked;
