/** The table constraint: a list is one of some rows. It uses both engines. */
@NullMarked
package dev.csp.internal.constraints.table;

import org.jspecify.annotations.NullMarked;
