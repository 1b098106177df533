module com.acme.puzzles {
  requires dev.csp.annotations;
  requires dev.csp.runtime;
}
