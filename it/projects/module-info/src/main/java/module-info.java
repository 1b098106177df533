module com.acme.puzzles {
  requires transitive dev.csp.runtime;

  exports com.acme;
}
