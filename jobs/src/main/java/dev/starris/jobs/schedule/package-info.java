/** Cuts the missing rows into tasks and sees them computed and published, whoever runs them. */
@NullMarked
package dev.starris.jobs.schedule;

import org.jspecify.annotations.NullMarked;
