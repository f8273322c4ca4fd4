/** Study files as people type and save them, down to a flat list of entries with their lines. */
@NullMarked
package dev.starris.jobs.study.text;

import org.jspecify.annotations.NullMarked;
