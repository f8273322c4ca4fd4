/**
 * The kinds of surface, as the search sees them. A {@link Layout} turns variables into
 * coefficients, and {@link Hardware} turns those into channels.
 */
@NullMarked
package dev.starris.internal.surface;

import org.jspecify.annotations.NullMarked;
