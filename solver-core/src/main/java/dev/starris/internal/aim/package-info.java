/**
 * From quantities to one smooth value: formulas with their gradients, and the augmented Lagrangian
 * that holds a search to its constraints. It knows no surfaces and no beams.
 */
@NullMarked
package dev.starris.internal.aim;

import org.jspecify.annotations.NullMarked;
