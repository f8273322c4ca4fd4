/** The one way in which starris writes JSON. */
@NullMarked
package dev.starris.jobs.json;

import org.jspecify.annotations.NullMarked;
