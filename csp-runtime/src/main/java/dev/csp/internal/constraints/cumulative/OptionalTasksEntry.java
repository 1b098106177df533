package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import java.util.List;

/** The entry of {@link OptionalTasks}, on a unary resource or on one with a capacity. */
public final class OptionalTasksEntry extends Entry<OptionalTasks> {
  private final boolean isUnary;

  public OptionalTasksEntry(boolean isUnary) {
    super(OptionalTasks.class, signatureOf(isUnary));
    this.isUnary = isUnary;
  }

  private static Signature signatureOf(boolean isUnary) {
    Signature.Parameter starts = Signature.Kind.LIST.named("starts");
    Signature.Parameter durations = Signature.Kind.LIST.named("durations");
    Signature.Parameter present = Signature.Kind.LIST.named("present");
    return isUnary
        ? Signature.constraint(
            "optionalNoOverlap", Signature.Typing.ANY, starts, durations, present)
        : Signature.constraint(
            "optionalCumulative",
            Signature.Typing.ANY,
            starts,
            durations,
            Signature.Kind.LIST.named("demands"),
            present,
            Signature.Kind.VALUE.named("capacity"));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new OptionalTasks(
        commonLength("task", arguments.stream().limit(4).mapToInt(Argument::length).toArray()),
        isUnary);
  }

  @Override
  public List<String> flatZincNames() {
    return List.of(isUnary ? "csp_optional_disjunctive" : "csp_optional_cumulative");
  }

  @Override
  public String miniZincLibrary() {
    return isUnary
        ? """
        %%% fzn_disjunctive_opt.mzn
        predicate csp_optional_disjunctive(array[int] of var int: start, array[int] of var int: duration, array[int] of var bool: present);
        predicate fzn_disjunctive_opt(array[int] of var opt int: s, array[int] of var int: d) =
          csp_optional_disjunctive([deopt(x) | x in s], d, [occurs(x) | x in s]);
        %%% fzn_disjunctive_strict_opt.mzn
        include "fzn_disjunctive_opt.mzn";
        predicate fzn_disjunctive_strict_opt(array[int] of var opt int: s, array[int] of var int: d) =
          fzn_disjunctive_opt(s, d) /\\ forall (i, j in index_set(s) where i != j /\\ lb(d[i]) <= 0) (
            absent(s[i]) \\/ absent(s[j]) \\/ deopt(s[i]) + d[i] <= deopt(s[j]) \\/ deopt(s[j]) + d[j] <= deopt(s[i]));
        """
        : """
        %%% fzn_cumulative_opt.mzn
        predicate csp_optional_cumulative(array[int] of var int: start, array[int] of var int: duration, array[int] of var int: demand,
          array[int] of var bool: present, var int: capacity);
        predicate fzn_cumulative_opt(array[int] of var opt int: s, array[int] of var int: d, array[int] of var int: r, var int: b) =
          csp_optional_cumulative([deopt(x) | x in s], d, r, [occurs(x) | x in s], b);
        """;
  }
}
