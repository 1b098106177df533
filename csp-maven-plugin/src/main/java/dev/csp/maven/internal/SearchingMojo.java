package dev.csp.maven.internal;

import java.io.File;
import java.util.function.BiConsumer;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that searches, with the options of the command line. */
abstract class SearchingMojo extends ModelsMojo {
  /** The most threads to use. Default: one for each core. */
  @Parameter(property = "csp.threads")
  private @Nullable String threads;

  /** The seed of the solver's random choices. Default: 0. */
  @Parameter(property = "csp.seed")
  private @Nullable String seed;

  /** The kind of search: auto (default), propagate, split, deduce, learn or local. */
  @Parameter(property = "csp.engine")
  private @Nullable String engine;

  /** What is removed before the search: auto (default), none, node or arc. */
  @Parameter(property = "csp.preprocess")
  private @Nullable String preprocess;

  /** How much reasoning follows each decision: auto (default), none, forward or arc. */
  @Parameter(property = "csp.propagation")
  private @Nullable String propagation;

  /** How arcs are made consistent: auto (default), ac3, ac4, ac6, ac2001 or bitwise. */
  @Parameter(property = "csp.arc")
  private @Nullable String arc;

  /**
   * Which variable is decided next: auto (default), input, min-domain, degree, most-connected,
   * min-domain+degree, min-domain+most-connected, dom-wdeg, activity or random.
   */
  @Parameter(property = "csp.variableOrder")
  private @Nullable String variableOrder;

  /** Which value is tried first: auto (default), min, max, least-constraining, split or random. */
  @Parameter(property = "csp.valueOrder")
  private @Nullable String valueOrder;

  /** What follows once a value is searched: auto (default), two-way or d-way. */
  @Parameter(property = "csp.branching")
  private @Nullable String branching;

  /** Whether each thread searches the whole tree and skips what another has covered. */
  @Parameter(property = "csp.shareTree")
  private @Nullable String shareTree;

  /** Whether to search independent parts apart. */
  @Parameter(property = "csp.decompose")
  private @Nullable String decompose;

  /** Whether to first turn every constraint into ones over two variables. */
  @Parameter(property = "csp.binary")
  private @Nullable String binary;

  /** How many solutions to find: all, or a number. Default: what the model asks for. */
  @Parameter(property = "csp.solutions")
  private @Nullable String solutions;

  /** Whether to count all solutions and print none. */
  @Parameter(property = "csp.count")
  private @Nullable String count;

  /** The time after which a search stops, such as 250ms, 30s or 5m. Default: none. */
  @Parameter(property = "csp.timeLimit")
  private @Nullable String timeLimit;

  /** The output format: text (default) or csv, and for solve also json, jsonl or flatzinc. */
  @Parameter(property = "csp.format")
  private @Nullable String format;

  /** A file to write the result to. */
  @Parameter(property = "csp.output")
  private @Nullable File output;

  /** An HTML file to write a page about the run to. */
  @Parameter(property = "csp.report")
  private @Nullable File report;

  @Override
  void addOptions(BiConsumer<String, @Nullable Object> options) {
    options.accept("--threads", threads);
    options.accept("--seed", seed);
    options.accept("--engine", engine);
    options.accept("--preprocess", preprocess);
    options.accept("--propagation", propagation);
    options.accept("--arc", arc);
    options.accept("--variable-order", variableOrder);
    options.accept("--value-order", valueOrder);
    options.accept("--branching", branching);
    options.accept("--share-tree", shareTree);
    options.accept("--decompose", decompose);
    options.accept("--binary", binary);
    options.accept("--solutions", solutions);
    options.accept("--count", count);
    options.accept("--time-limit", timeLimit);
    options.accept("--format", format);
    options.accept("--output", output);
    options.accept("--report", report);
  }
}
