/**
 * Bounds that know that many users share few antennas. All follow from a {@link
 * dev.starris.internal.bounds.modes.Certificate}, which limits the singular values of the users'
 * channel under every surface. docs/bounds.md has the proofs.
 */
@NullMarked
package dev.starris.internal.bounds.modes;

import org.jspecify.annotations.NullMarked;
