/**
 * Bounds from the greatest weighted sum of the users' gains, which hold for any number of users.
 */
@NullMarked
package dev.starris.internal.bounds.gain;

import org.jspecify.annotations.NullMarked;
