/** From a model's text to a class on disk or in this JVM: javac, the cache and the class loader. */
@NullMarked
package dev.csp.tools.internal.compile;

import org.jspecify.annotations.NullMarked;
