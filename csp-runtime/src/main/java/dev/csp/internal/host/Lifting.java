package dev.csp.internal.host;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.lift.Findings;
import dev.csp.internal.lift.Lifter;
import dev.csp.internal.lift.Place;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Sample;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.model.GlobalFactory;
import dev.csp.internal.model.ListProblem;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.SharedLists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Lifts the methods of one run, and tries each result against the real method. */
final class Lifting {
  /** Any model may make this many terms for a method, which takes about a second. */
  private static final long BASE_ALLOWANCE = 500_000;

  /** More for each pair of a variable and another variable or value. Timetables need 5 to 20. */
  private static final long ALLOWANCE_PER_PAIR = 100;

  /** A node, with its share of the tables and of the terms that follow from it. */
  private static final long BYTES_PER_TERM = 300;

  /** Trials stop at this many, once they have evaluated so many nodes, or after this long. */
  private static final int MAX_TRIALS = 32;

  // The trials guard against a fault of the lifter, and must not delay the search by much.
  private static final int TRIAL_NODES = 20_000;
  private static final Duration TRIAL_TIME = Duration.ofMillis(100);

  private final Host<?> host;
  private final Network network;
  private final Lifter lifter;
  private final List<Sample> samples = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);

  /** The conditions that earlier methods have required of every solution. */
  private final List<Node> required = new ArrayList<>();

  Lifting(Host<?> host) {
    this.host = host;
    network = host.network;
    lifter = newLifter(host);
    if (network.keepsUnits()) {
      lifter.graph().logic.keepUnits();
    }
  }

  static <T> Lifter newLifter(Host<T> host) {
    Instances<T> instances = host.instances;
    ModelInstance<T> instance = instances.create();
    long[] lowest = new long[host.network.namedCount()];
    Arrays.setAll(lowest, variable -> host.network.domains().get(variable).min());
    instances.store(instance, lowest);
    return new Lifter(
        new Library(instances.reflection.opener),
        instance.model,
        instances.variables.stream().map(instance::bindingOf).toList(),
        Lifting::globalNamed,
        host.network.deadline());
  }

  private static @Nullable GlobalFactory globalNamed(String name) {
    Catalogue named = Catalogue.named(name);
    return named == null ? null : named.entry();
  }

  LiftedMethod lift(ModelMethod method) throws Lifter.Refusal {
    Graph graph = lifter.graph();
    LongConsumer watcher = network.batchWatcher();
    Findings findings =
        lifter.lift(
            method.method,
            method.arguments,
            variable -> graph.variable(variable, network.domains().get(variable)),
            allowance(),
            network.keepsPlaces(),
            watcher != null);
    if (watcher != null) {
      watcher.accept(findings.batchedRounds());
    }
    tryOut(method, findings);
    if (findings.certainFailure() != null) {
      Place place = findings.placeOfFailure();
      String loops = place.loopValues().isEmpty() ? "" : " (" + place.loopValues() + ")";
      String message =
          method.title()
              + " fails whatever the variables are: "
              + findings.certainFailure()
              + loops;
      throw place.line() > 0 ? new ModelFault(message, place.line(), 1) : new ModelFault(message);
    }
    try {
      return new LiftedMethod(method, findings, graph, required);
    } catch (Unliftable tooLarge) {
      throw new Lifter.Refusal(String.valueOf(tooLarge.getMessage()), 0);
    }
  }

  private long allowance() {
    long count = network.namedCount();
    long values = 0;
    for (Domain domain : network.domains().subList(0, (int) count)) {
      values = Math.max(values, Math.min(domain.size(), Graph.MAX_POINTS));
    }
    long room = Runtime.getRuntime().maxMemory() / BYTES_PER_TERM - lifter.graph().size();
    return Math.min(room, BASE_ALLOWANCE + ALLOWANCE_PER_PAIR * count * (count + values));
  }

  /**
   * A lost solution would never show, so some random assignments are put to both the terms and the
   * method. They differ if it depends on something that Java leaves open, such as a hash order.
   */
  private void tryOut(ModelMethod method, Findings findings) throws Lifter.Refusal {

    int trials = Math.min(MAX_TRIALS, 1 + TRIAL_NODES / (1 + lifter.graph().size()));
    long end = System.nanoTime() + TRIAL_TIME.toNanos();
    for (int trial = 0; trial < trials && System.nanoTime() < end; trial++) {
      network.deadline().check();
      if (trial == samples.size()) {
        samples.add(new Sample(lifter.graph(), randomAssignment()));
      }
      long[] values = samples.get(trial).assignment;
      if (!agrees(method, findings, samples.get(trial))) {
        throw new Lifter.Refusal(
            "its result for "
                + host.instances.text(values)
                + " is not what its code says, as when it depends on the order of a hash table",
            0);
      }
    }
  }

  private long[] randomAssignment() {
    long[] values = new long[network.namedCount()];
    for (int variable = 0; variable < values.length; variable++) {
      Domain domain = network.domains().get(variable);
      values[variable] = domain.ceiling(random.nextLong(domain.min(), domain.max() + 1));
    }
    ListProblem problem = network.lists();
    for (SharedLists lists : problem == null ? List.<SharedLists>of() : problem.variables()) {
      for (int place = 0; place < lists.length(); place++) {
        int other = lists.first() + random.nextInt(place + 1);
        values[lists.first() + place] = values[other];
        values[other] = Math.min(place, lists.separator());
      }
    }
    return values;
  }

  private static boolean agrees(ModelMethod method, Findings findings, Sample sample) {
    int escape = 0;
    while (escape < findings.escapes().size()
        && sample.of(findings.escapes().get(escape).guard()) == 0) {
      escape++;
    }
    boolean passes = true;
    for (Findings.Requirement requirement : findings.requirements()) {
      passes &= requirement.escapesBefore() > escape || sample.of(requirement.condition()) != 0;
    }
    if (passes && escape < findings.escapes().size()) {
      return true;
    }
    try {
      Long result = method.call(sample.assignment);
      return result == null
          ? !passes
          : passes && (!method.isObjective() || result == sample.of(findings.value()));
    } catch (CallFailure thrown) {
      return false;
    }
  }
}
