/**
 * From a model's text to a class on disk or in this JVM: javac, the cache and the class loader. It
 * uses the compiler.
 */
@NullMarked
package dev.csp.tools.internal.compile;

import org.jspecify.annotations.NullMarked;
