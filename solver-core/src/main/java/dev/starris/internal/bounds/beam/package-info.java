/** Bounds for coarse or coupled phases, by branching on the beam of up to two antennas. */
@NullMarked
package dev.starris.internal.bounds.beam;

import org.jspecify.annotations.NullMarked;
