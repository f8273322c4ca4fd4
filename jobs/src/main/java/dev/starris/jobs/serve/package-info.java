/** Answers the calls of the Python client, which keeps one process for all of them. */
@NullMarked
package dev.starris.jobs.serve;

import org.jspecify.annotations.NullMarked;
