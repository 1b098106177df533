/** What a search tells its listener. */
@NullMarked
package dev.csp.events;

import org.jspecify.annotations.NullMarked;
