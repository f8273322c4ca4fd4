/**
 * Semidefinite programming on real symmetric and complex Hermitian blocks. It knows nothing of
 * radios.
 */
@NullMarked
package dev.starris.internal.sdp;

import org.jspecify.annotations.NullMarked;
