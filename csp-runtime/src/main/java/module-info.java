/**
 * The runtime of generated solvers. The exported internal packages are for generated code and the
 * compiler alone, and change from one version to the next.
 */
module dev.csp.runtime {
  requires static org.jspecify;

  exports dev.csp;
  exports dev.csp.events;
  exports dev.csp.options;
  exports dev.csp.internal.arithmetic;
  exports dev.csp.internal.host;
  exports dev.csp.internal.network;
}
