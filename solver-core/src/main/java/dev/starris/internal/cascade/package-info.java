/** The problem in the solvers' units: noise 1, gains near 1, and the links cascaded. */
@NullMarked
package dev.starris.internal.cascade;

import org.jspecify.annotations.NullMarked;
