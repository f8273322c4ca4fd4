/** Unconstrained minimisation of smooth functions. */
@NullMarked
package dev.starris.internal.optim;

import org.jspecify.annotations.NullMarked;
