package dev.csp.spark.internal;

import dev.csp.internal.solve.Job;
import java.io.Serializable;

/** Makes a solver's job wherever it is needed. */
@FunctionalInterface
public interface JobSource<S> extends Serializable {
  Job<S> get();
}
