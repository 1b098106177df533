package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@link Cumulative} whose absent tasks take no time on a unary resource, and demand nothing of
 * any other. The truths that the tasks are present come after the lists, and before the capacity.
 */
record OptionalTasks(int taskCount, boolean isUnary) implements Abbreviation {
  @Override
  public int arity() {
    return isUnary ? 3 * taskCount : 4 * taskCount + 1;
  }

  @Override
  public Term decompose(List<Term> arguments) {
    int amounts = isUnary ? taskCount : 2 * taskCount;
    List<Term> operands = new ArrayList<>(arguments.subList(0, amounts));
    for (int task = 0; task < taskCount; task++) {
      Term isPresent = arguments.get(amounts + taskCount + task).notEqualTo(Term.constant(0));
      operands.add(arguments.get(amounts + task).times(isPresent));
    }
    operands.addAll(arguments.subList(amounts + 2 * taskCount, arity()));
    return new Cumulative(taskCount, isUnary).on(operands);
  }
}
