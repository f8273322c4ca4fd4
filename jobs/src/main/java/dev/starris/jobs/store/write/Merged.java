package dev.starris.jobs.store.write;

import dev.starris.jobs.store.read.RowFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a merge.
 *
 * @param file holds the rows of all inputs; null if some are damaged
 * @param damaged the inputs that cannot be read
 */
public record Merged(@Nullable RowFile file, List<RowFile> damaged) {}
