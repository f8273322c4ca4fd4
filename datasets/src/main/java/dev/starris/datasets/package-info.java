/** Where channels come from, and how bad input is refused. */
@NullMarked
package dev.starris.datasets;

import org.jspecify.annotations.NullMarked;
