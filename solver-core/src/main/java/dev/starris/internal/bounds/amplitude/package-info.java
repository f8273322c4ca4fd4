/** Each scheme's bound for a single beam, from the amplitudes that its elements can add up. */
@NullMarked
package dev.starris.internal.bounds.amplitude;

import org.jspecify.annotations.NullMarked;
