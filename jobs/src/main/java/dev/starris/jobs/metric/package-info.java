/** The quantities that a study reports, and how each is averaged, compared and shown. */
@NullMarked
package dev.starris.jobs.metric;

import org.jspecify.annotations.NullMarked;
