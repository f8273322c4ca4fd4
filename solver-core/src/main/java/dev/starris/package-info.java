/**
 * The solver: from a channel, a demand and a surface to a checked design. With {@code
 * dev.starris.model} this is the whole public API; packages below {@code dev.starris.internal} may
 * change in any release.
 */
@NullMarked
package dev.starris;

import org.jspecify.annotations.NullMarked;
