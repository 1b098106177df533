/**
 * Local search on list variables. It calls the methods of the class, on as little of a plan as
 * trials have shown them to need, and checks each best plan with the whole.
 */
@NullMarked
package dev.csp.internal.local.lists;

import org.jspecify.annotations.NullMarked;
