/** The annotations that make a Java class a constraint model. */
module dev.csp.annotations {
  requires static org.jspecify;

  exports dev.csp.annotations;
}
