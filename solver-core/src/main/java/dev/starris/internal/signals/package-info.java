/**
 * From channels and beams to quantities, for the general search. A {@link Link} holds what is sent,
 * and a {@link Sharing} says who decodes what in the presence of what.
 */
@NullMarked
package dev.starris.internal.signals;

import org.jspecify.annotations.NullMarked;
