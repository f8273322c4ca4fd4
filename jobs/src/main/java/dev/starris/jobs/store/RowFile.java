package dev.starris.jobs.store;

/**
 * A whole Parquet file of rows.
 *
 * @param path relative to the result folder
 */
public record RowFile(String path, long rows, long bytes) {}
