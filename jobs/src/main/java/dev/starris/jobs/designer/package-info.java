/** Gets users' own designs from their programs and files. It judges none: {@code row} does. */
@NullMarked
package dev.starris.jobs.designer;

import org.jspecify.annotations.NullMarked;
