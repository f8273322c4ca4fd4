/**
 * Chooses the bounds that suit a problem; each kind has a package below this one. Each bound rests
 * on a checked dual point, so it holds however well a solver converged.
 */
@NullMarked
package dev.starris.internal.bounds;

import org.jspecify.annotations.NullMarked;
