/** What a design is to achieve. The searches know a problem only through these types. */
@NullMarked
package dev.starris.internal.objective;

import org.jspecify.annotations.NullMarked;
