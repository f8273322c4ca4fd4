/** Files on any Hadoop file system, with no notion of rows. */
@NullMarked
package dev.starris.jobs.store.files;

import org.jspecify.annotations.NullMarked;
