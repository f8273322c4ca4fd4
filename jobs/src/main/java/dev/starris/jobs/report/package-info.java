/** What a reader sees of a study: its page, its figures and the differences between schemes. */
@NullMarked
package dev.starris.jobs.report;

import org.jspecify.annotations.NullMarked;
