package dev.csp.internal.fd.search;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The unit of work: the subtree under a list of decisions.
 *
 * @param share an estimate of its part of the whole tree, for showing progress and for splitting
 */
public record Task(List<Decision> decisions, double share) implements Serializable {
  public static final Task ROOT = new Task(List.of(), 1);

  Task with(Decision decision, double part) {
    return new Task(Stream.concat(decisions.stream(), Stream.of(decision)).toList(), share * part);
  }
}
