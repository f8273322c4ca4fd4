/** The best beamformers for a fixed surface, and the slope of their power. */
@NullMarked
package dev.starris.internal.beams;

import org.jspecify.annotations.NullMarked;
