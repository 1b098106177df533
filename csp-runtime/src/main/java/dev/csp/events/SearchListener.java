package dev.csp.events;

/**
 * Is told of each step of a search, on the thread that searches.
 *
 * <pre>{@code
 * List<SearchEvent> steps = new ArrayList<>();
 * QueensSolver.builder().n(4).listener(steps::add).build().solve();
 * }</pre>
 */
@FunctionalInterface
public interface SearchListener {
  /** Takes one step. An exception ends the search and reaches its caller. */
  void on(SearchEvent event);
}
