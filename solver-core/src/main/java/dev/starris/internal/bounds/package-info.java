/**
 * Lower bounds on the power. Each rests on a checked dual point, so it holds however well a solver
 * converged.
 */
@NullMarked
package dev.starris.internal.bounds;

import org.jspecify.annotations.NullMarked;
