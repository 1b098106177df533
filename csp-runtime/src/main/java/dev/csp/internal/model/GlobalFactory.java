package dev.csp.internal.model;

import java.util.List;

/** Makes the globals of one kind from the arguments of their calls. */
public interface GlobalFactory {
  Signature signature();

  /**
   * Takes one argument for each parameter.
   *
   * @throws ModelFault if they do not go together
   */
  Global create(List<Argument> arguments);
}
