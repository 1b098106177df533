package dev.csp.tools.internal.report;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Partition;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.ValueType;
import dev.csp.tools.internal.data.RowLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/**
 * Finds the tasks on resources in a plan: those of {@code nooverlap} and {@code cumulative}, and
 * those that rules on pairs keep apart. Such a rule is known by trying it, so its form does not
 * matter.
 */
final class Gantt {
  /** A chart with more rows cannot be taken in by eye. */
  private static final int MAX_RESOURCES = 80;

  /** A variable with fewer values is more likely a choice than a time. */
  private static final int MIN_TIMES = 4;

  /** A bar, with its start variable if it has just one, and else -1. */
  private record Task(String label, long start, long length, int variable) {}

  private final Plan plan;
  private final Map<String, List<Task>> resources = new LinkedHashMap<>();
  private final Partition jobs = new Partition();

  // By the variables of their starts: the lengths of the tasks in pair rules, those that each keeps
  // apart from, and the variable of its machine.
  private final Map<Integer, Long> lengths = new TreeMap<>();
  private final Map<Integer, Set<Integer>> rivals = new TreeMap<>();
  private final Map<Integer, Integer> machines = new TreeMap<>();

  private Gantt(Plan plan) {
    this.plan = plan;
  }

  /** Adds the names of the start variables to those that are drawn. */
  static List<Map<String, Object>> of(Plan plan, Set<String> drawn) {
    Gantt gantt = new Gantt(plan);
    for (Plan.Rule rule : plan.rules) {
      plan.network.deadline().tick();
      if (Forms.globalOf(rule.term()) instanceof Cumulative resource) {
        gantt.add(rule, resource);
      } else {
        gantt.tryAsPair(rule.term());
      }
    }
    gantt.addPairs();
    return (gantt.resources.isEmpty() || gantt.resources.size() > MAX_RESOURCES)
        ? List.of()
        : List.of(gantt.picture(drawn));
  }

  private void add(Plan.Rule rule, Cumulative resource) {
    List<Term> operands = rule.term().operands();
    int count = resource.taskCount();
    List<Task> tasks = new ArrayList<>();
    for (int i = 0;
        i < count && plan.knows(operands.get(i)) && plan.knows(operands.get(count + i));
        i++) {
      long length = plan.valueOf(operands.get(count + i));
      boolean demands =
          resource.isUnary()
              || !plan.knows(operands.get(2 * count + i))
              || plan.valueOf(operands.get(2 * count + i)) > 0;
      int[] scope = plan.fewVariablesOf(operands.get(i));
      if (length > 0 && demands) {
        tasks.add(
            new Task(
                plan.subjectOf(operands.get(i), i + 1),
                plan.valueOf(operands.get(i)),
                length,
                scope.length == 1 ? scope[0] : -1));
      }
    }
    String name =
        rule.label().isEmpty()
            ? rule.origin()
            : rule.label().matches("-?[0-9]+") ? rule.loopValues() : rule.label();
    resources.put(
        resources.containsKey(name) ? name + " (" + (resources.size() + 1) + ")" : name, tasks);
  }

  private void tryAsPair(Term rule) {
    int[] scope = plan.fewVariablesOf(rule);
    int[] times =
        IntStream.of(scope)
            .filter(
                variable ->
                    plan.network.typeOf(variable).kind() == ValueType.Kind.INTEGER
                        && domainOf(variable).size() >= MIN_TIMES)
            .boxed()
            .sorted(Comparator.comparingLong(variable -> -domainOf(variable).span()))
            .limit(2)
            .mapToInt(Integer::intValue)
            .toArray();
    if (times.length < 2 || Forms.is(rule, Aggregation.ALL_DIFFERENT, Operator.NOT_EQUAL)) {
      return;
    }
    Term inlined = plan.network.definitions().inline(rule, plan.network.deadline());
    long[] gaps = {
      gap(inlined, times[0], times[1], plan::valueOf),
      gap(inlined, times[1], times[0], plan::valueOf)
    };
    if ((gaps[0] > 0) != (gaps[1] > 0) && !Forms.isDisjunction(rule)) {
      jobs.join(times[0], times[1]);
    }
    for (int i = 0; i < 2; i++) {
      if (gaps[0] > 0 && gaps[1] > 0) {
        lengths.merge(times[i], gaps[i], Math::min);
        rivals.computeIfAbsent(times[i], task -> new TreeSet<>()).add(times[1 - i]);
      }
      tryOnOneMachine(inlined, scope, times[i], times[1 - i]);
    }
  }

  /**
   * A task that is alone on its machine has no rival in the plan, so the other task is put there
   * for a trial.
   */
  private void tryOnOneMachine(Term rule, int[] scope, int task, int other) {
    for (int own : scope) {
      int others = own + other - task;
      if (!machines.containsKey(task)
          && own != task
          && plan.offsetOf(own) == plan.offsetOf(task)
          && IntStream.of(scope).anyMatch(each -> each == others)) {
        IntToLongFunction together = variable -> plan.valueOf(variable == others ? own : variable);
        long length = gap(rule, task, other, together);
        if (length > 0 && gap(rule, other, task, together) > 0) {
          machines.put(task, own);
          lengths.putIfAbsent(task, length);
        }
      }
    }
  }

  /**
   * How much later than the first the second must start for a rule to hold; 0 if it need not, or if
   * that does not help.
   */
  private long gap(Term rule, int first, int second, IntToLongFunction others) {
    long start = Math.max(domainOf(first).min(), domainOf(second).min());
    LongPredicate holds =
        gap ->
            Evaluation.holds(
                rule,
                false,
                variable ->
                    variable == first
                        ? start
                        : variable == second ? start + gap : others.applyAsLong(variable));
    long tooShort = 0;
    long enough = domainOf(second).max() - start;
    if (enough <= 0 || holds.test(0) || !holds.test(enough)) {
      return 0;
    }
    while (tooShort + 1 < enough) {
      long middle = (tooShort + enough) / 2;
      if (holds.test(middle)) {
        enough = middle;
      } else {
        tooShort = middle;
      }
    }
    return enough;
  }

  private Domain domainOf(int variable) {
    return plan.network.domains().get(variable);
  }

  /** Tasks that all take one step are only values that differ. */
  private void addPairs() {
    if (lengths.values().stream().allMatch(length -> length == 1)) {
      return;
    }
    boolean areMachines =
        machines.keySet().containsAll(lengths.keySet())
            && rivals.entrySet().stream()
                .allMatch(
                    each ->
                        each.getValue().stream()
                            .allMatch(rival -> machineOf(rival) == machineOf(each.getKey())));
    if (areMachines) {
      machines.keySet().stream()
          .sorted(Comparator.comparingLong(this::machineOf))
          .forEach(
              task ->
                  resources
                      .computeIfAbsent(machineName(task), name -> new ArrayList<>())
                      .add(taskOf(task)));
    } else {
      addCliques();
    }
  }

  private long machineOf(int task) {
    return plan.valueOf(requireNonNull(machines.get(task)));
  }

  private String machineName(int task) {
    int machine = requireNonNull(machines.get(task));
    boolean isNumber = plan.network.typeOf(machine).kind() == ValueType.Kind.INTEGER;
    return (isNumber ? RowLayout.columnOf(plan.network.declarationOf(machine)) + " " : "")
        + plan.textOf(machine);
  }

  /** A resource is a set of tasks that all keep apart. Each pair that none has yet starts one. */
  private void addCliques() {
    List<Set<Integer>> cliques = new ArrayList<>();
    rivals.forEach(
        (task, others) -> {
          for (int other : others) {
            if (cliques.size() <= MAX_RESOURCES
                && cliques.stream()
                    .noneMatch(each -> each.contains(task) && each.contains(other))) {
              Set<Integer> clique = new TreeSet<>(List.of(task, other));
              for (int candidate : others) {
                if (requireNonNull(rivals.get(candidate)).containsAll(clique)) {
                  clique.add(candidate);
                }
              }
              cliques.add(clique);
            }
          }
        });
    cliques.forEach(
        clique ->
            resources.put(
                "resource " + (resources.size() + 1), clique.stream().map(this::taskOf).toList()));
  }

  private Task taskOf(int start) {
    return new Task(
        plan.subjectOf(start), plan.valueOf(start), requireNonNull(lengths.get(start)), start);
  }

  private Map<String, Object> picture(Set<String> drawn) {
    List<Map<String, Object>> rows = new ArrayList<>();
    resources.forEach(
        (name, tasks) -> {
          tasks.stream()
              .filter(task -> task.variable >= 0)
              .forEach(task -> drawn.add(plan.network.declarationOf(task.variable).name()));
          rows.add(Map.of("name", name, "tasks", tasks.stream().map(this::bar).toList()));
        });
    return Map.of("kind", "gantt", "title", "Tasks over time", "rows", rows);
  }

  /** Tasks that must follow one another have one colour. */
  private Map<String, Object> bar(Task task) {
    String job = task.variable < 0 ? task.label : Integer.toString(jobs.root(task.variable));
    return Map.of(
        "label",
        task.label,
        "start",
        (double) task.start,
        "length",
        (double) task.length,
        "job",
        job);
  }
}
