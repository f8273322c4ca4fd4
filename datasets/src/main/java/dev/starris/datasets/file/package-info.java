/** Channels from files and to files, in any of the formats. */
@NullMarked
package dev.starris.datasets.file;

import org.jspecify.annotations.NullMarked;
