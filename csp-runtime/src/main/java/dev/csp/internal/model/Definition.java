package dev.csp.internal.model;

import java.util.List;

/** A model, ready to be built for any parameters. Generated solvers implement this. */
public interface Definition {
  /** The value of {@link #solutionsWanted} that sets no limit. */
  long ALL_SOLUTIONS = Long.MAX_VALUE;

  /** The value of {@link #solutionsWanted} for a model with an objective. */
  long BEST_SOLUTION = 0;

  /** The name of the model's source, for messages. */
  String source();

  /** Tells this model from others, by its text and by the values that its constants were given. */
  String fingerprint();

  /** The fingerprints that release 0.1.0 gave this model under other compilers. */
  default List<String> formerFingerprints() {
    return List.of();
  }

  /** The class whose code the model has. What is kept for a model goes with this class. */
  default Class<?> origin() {
    return getClass();
  }

  long solutionsWanted();

  /** Computes the constants and checks the parameters, and builds nothing. */
  void readData(Network network);

  /** Declares the variables and adds the constraints. */
  void define(Network network, Terms constraints);
}
