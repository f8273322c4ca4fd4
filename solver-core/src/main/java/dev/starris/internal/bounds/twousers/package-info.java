/** Bounds for unicast to one user on each side, which depends on three gains alone. */
@NullMarked
package dev.starris.internal.bounds.twousers;

import org.jspecify.annotations.NullMarked;
