/**
 * The check of versions. Code that any release has generated calls it by this name, and so gets a
 * clear message if it meets another release's runtime. It uses only the JDK.
 */
@NullMarked
package dev.csp.internal.network;

import org.jspecify.annotations.NullMarked;
