package dev.csp.internal.lift;

import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.Elements;
import dev.csp.internal.lift.heap.Heap;
import dev.csp.internal.lift.heap.Join;
import dev.csp.internal.lift.heap.Merging;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.heap.Paths;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Logic;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import org.jspecify.annotations.Nullable;

/** The parts that run one method, by which they find each other. */
final class Machine {
  final Lifter lifter;
  final Graph graph;
  final Logic logic;
  final Library library;
  final Merging merging;
  final Paths paths;
  final Heap heap;
  final Join join;
  final Elements elements;
  final Findings findings;
  final Interpreter interpreter = new Interpreter(this);
  final Control control = new Control(this);
  final Numbers numbers = new Numbers(this);
  final Doubles doubles = new Doubles(this);
  final HeapAccess access = new HeapAccess(this);
  final ArrayAccess arrays = new ArrayAccess(this);
  final Equality equality = new Equality(this);
  final Calls calls = new Calls(this);
  final NativeCalls natives = new NativeCalls(this);
  final Tabulation tabulation = new Tabulation(this);
  final Lambdas lambdas = new Lambdas(this);
  final Dynamics dynamics = new Dynamics(this);
  final Intrinsics intrinsics = new Intrinsics(this);
  final Primitives primitives = new Primitives(this);
  final RealContainers containers = new RealContainers(this);

  final Batching batching;

  /** The round that is being run as a trial, if one is. */
  @Nullable Round trial;

  Machine(Lifter lifter, Findings findings, Batching.Mode mode) {
    this.lifter = lifter;
    this.findings = findings;
    batching = new Batching(this, mode);
    graph = lifter.graph;
    logic = graph.logic;
    library = lifter.library;
    merging = lifter.merging;
    paths = new Paths(graph);
    heap = new Heap(library, paths, lifter.reach);
    join = new Join(graph, merging, paths);
    elements = new Elements(graph, merging, paths);
  }

  /** A value that the bytecode says is a whole number or a truth value. */
  static Node node(Value value) {
    if (value instanceof Node node) {
      return node;
    }
    if (value == Unset.VALUE) {
      return Node.FALSE;
    }
    throw Opaque.refusal(value);
  }

  /** The same for one that must be known. */
  static int known(Value value) {
    Node node = node(value);
    if (!node.isConstant()) {
      throw Opaque.refusal(value);
    }
    return (int) node.value();
  }
}
