package dev.csp.internal.search;

import java.util.List;

/**
 * The unit of work: the subtree under a list of decisions.
 *
 * @param share an estimate of its part of the whole tree, for showing progress
 */
record Task(List<Decision> decisions, double share) {
  static final Task ROOT = new Task(List.of(), 1);
}
