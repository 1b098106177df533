package dev.csp.maven.internal;

import java.io.File;
import java.util.function.BiConsumer;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Solves models and prints their solutions. Needs no pom. */
@Mojo(name = "solve", requiresProject = false, aggregator = true, threadSafe = true)
public final class SolveMojo extends SearchingMojo {
  /** Whether to print the effort that the search took. */
  @Parameter(property = "csp.stats")
  private @Nullable String stats;

  /** Whether to print each step of the search. */
  @Parameter(property = "csp.trace")
  private @Nullable String trace;

  /** Whether the search annotations of a FlatZinc model are only a hint. */
  @Parameter(property = "csp.freeSearch")
  private @Nullable String freeSearch;

  /** Whether to print, for an objective, no solution but the last. */
  @Parameter(property = "csp.onlyBest")
  private @Nullable String onlyBest;

  /** A plan to start from: an earlier output as json, rows or csv, or one solution in JSON. */
  @Parameter(property = "csp.start")
  private @Nullable File start;

  /** How near its bound the objective must be for the search to stop, such as 1%. */
  @Parameter(property = "csp.gap")
  private @Nullable String gap;

  /** How long the search goes on without a better solution, such as 5s. */
  @Parameter(property = "csp.patience")
  private @Nullable String patience;

  /** A file to save the search in as it goes, and to go on from if it exists. */
  @Parameter(property = "csp.checkpoint")
  private @Nullable File checkpoint;

  /** The time between two saves of the checkpoint. Default: 30s. */
  @Parameter(property = "csp.checkpointInterval")
  private @Nullable String checkpointInterval;

  @Override
  void addOptions(BiConsumer<String, @Nullable Object> options) {
    super.addOptions(options);
    options.accept("--free-search", freeSearch);
    options.accept("--only-best", onlyBest);
    options.accept("--checkpoint", checkpoint);
    options.accept("--checkpoint-interval", checkpointInterval);
    options.accept("--start", start);
    options.accept("--gap", gap);
    options.accept("--patience", patience);
    options.accept("--stats", stats);
    options.accept("--trace", trace);
  }

  @Override
  Request.Command command() {
    return Request.Command.SOLVE;
  }
}
