/** The result folder on any Hadoop file system: its manifest, lock, Parquet files and repair. */
@NullMarked
package dev.starris.jobs.store;

import org.jspecify.annotations.NullMarked;
