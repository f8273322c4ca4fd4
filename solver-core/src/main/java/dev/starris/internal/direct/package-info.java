/** The direct method: a multi-start descent of the power over the surface alone. */
@NullMarked
package dev.starris.internal.direct;

import org.jspecify.annotations.NullMarked;
