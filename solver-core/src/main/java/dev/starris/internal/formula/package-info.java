/** The language in which a study states its aim. A formula is only ever data. */
@NullMarked
package dev.starris.internal.formula;

import org.jspecify.annotations.NullMarked;
