/** The kinds of value that a study key can take: numbers with units, ranges and words. */
@NullMarked
package dev.starris.jobs.study.value;

import org.jspecify.annotations.NullMarked;
