/** Minimisation of smooth functions, roots, and branch and bound. */
@NullMarked
package dev.starris.internal.optim;

import org.jspecify.annotations.NullMarked;
