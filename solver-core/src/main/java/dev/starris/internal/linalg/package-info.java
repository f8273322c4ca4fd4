/** Dense real and complex linear algebra on two small kernels, without allocation after set-up. */
@NullMarked
package dev.starris.internal.linalg;

import org.jspecify.annotations.NullMarked;
