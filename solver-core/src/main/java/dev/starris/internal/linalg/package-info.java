/**
 * Dense real and complex linear algebra, without allocation after set-up. It is EJML's wherever
 * that is as fast, and otherwise rests on a few small kernels.
 */
@NullMarked
package dev.starris.internal.linalg;

import org.jspecify.annotations.NullMarked;
