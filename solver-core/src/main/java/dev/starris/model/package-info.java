/** The system model: channel, demand, surface, design, and the one check of a design. */
@NullMarked
package dev.starris.model;

import org.jspecify.annotations.NullMarked;
