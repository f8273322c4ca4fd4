/** Studies: from a file and its overrides to checked points. */
@NullMarked
package dev.starris.jobs.study;

import org.jspecify.annotations.NullMarked;
