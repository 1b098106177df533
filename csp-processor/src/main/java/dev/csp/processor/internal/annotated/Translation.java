package dev.csp.processor.internal.annotated;

import dev.csp.internal.host.ConstraintMethod;
import dev.csp.processor.internal.model.Item;
import java.util.List;

/** The constraints that hold exactly where a method returns true, but for the caveats. */
record Translation(List<Item> constraints, List<ConstraintMethod.Caveat> caveats) {}
