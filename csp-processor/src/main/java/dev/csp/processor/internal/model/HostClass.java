package dev.csp.processor.internal.model;

import java.util.List;

/**
 * The annotated class that a model was read from. Types are given as Java source.
 *
 * @param sized the names of the variables whose sizes do not come from their initialisers
 * @param formerFingerprints those that release 0.1.0 gave it under other compilers
 */
public record HostClass(
    String name,
    List<Parameter> parameters,
    List<String> sized,
    List<Entities> entities,
    List<String> formerFingerprints) {
  /** The name by which the Java code in a model refers to an instance of the class. */
  public static final String INSTANCE = "instance";

  /** A class of entities, with the path that leads to them and the names of its variables. */
  public record Entities(String path, String type, List<String> variables) {}

  /** A field that the builder can set. */
  public record Parameter(String name, String type) {}
}
