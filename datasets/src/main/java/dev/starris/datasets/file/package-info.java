/** Channels from a file: which arrays and axes hold which link, whatever the format. */
@NullMarked
package dev.starris.datasets.file;

import org.jspecify.annotations.NullMarked;
