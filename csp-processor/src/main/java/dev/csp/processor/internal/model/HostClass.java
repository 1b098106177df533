package dev.csp.processor.internal.model;

import java.util.List;
import java.util.Set;

/**
 * The annotated class that a model was read from. Types are given as Java source.
 *
 * @param finalFields the names of the variables whose arrays cannot be replaced
 */
public record HostClass(String name, List<Parameter> parameters, Set<String> finalFields) {
  /** The name by which the Java code in a model refers to an instance of the class. */
  public static final String INSTANCE = "instance";

  /** A field that the builder can set. */
  public record Parameter(String name, String type, String erasedType) {}
}
