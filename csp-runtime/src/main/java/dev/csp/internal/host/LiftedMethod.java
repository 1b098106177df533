package dev.csp.internal.host;

import dev.csp.internal.lift.Findings;
import dev.csp.internal.lift.Place;
import dev.csp.internal.lift.term.Distinctness;
import dev.csp.internal.lift.term.Export;
import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Logic;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The constraints of a lifted method. Where a path escapes, they give way to a call of the method
 * itself, which then returns or throws as it really does.
 */
final class LiftedMethod {
  private final ModelMethod method;
  private final Network network;
  private final Findings findings;
  private final List<Node> conditions = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final Export export;
  private Node escaped = Node.FALSE;
  private Node cutOff = Node.FALSE;

  /**
   * Plans the terms.
   *
   * @param required what earlier methods require of every solution; this one's is added
   */
  LiftedMethod(ModelMethod method, Findings findings, Graph graph, List<Node> required) {
    this.method = method;
    this.findings = findings;
    network = method.host.network;
    Logic logic = graph.logic;
    BitSet excluded = excludedEscapes(required);
    List<Node> escapedBefore = new ArrayList<>(List.of(Node.FALSE));
    for (int i = 0; i < findings.escapes().size(); i++) {
      Findings.Escape escape = findings.escapes().get(i);
      if (excluded.get(i)) {
        conditions.add(logic.or(escaped, logic.not(escape.guard())));
        places.add(Place.NONE);
      } else {
        escaped = logic.or(escaped, escape.guard());
        cutOff = escape.mayReturn() ? logic.or(cutOff, escape.guard()) : cutOff;
      }
      escapedBefore.add(escaped);
    }
    Set<Node> seen = new HashSet<>();
    for (Findings.Requirement requirement : findings.requirements()) {
      Node condition =
          logic.or(escapedBefore.get(requirement.escapesBefore()), requirement.condition());
      if (condition != Node.TRUE && seen.add(condition)) {
        conditions.add(condition);
        places.add(requirement.place());
      }
    }
    if (!network.keepsPlaces()) {
      List<Node> joined = new Distinctness(graph).joined(conditions);
      conditions.clear();
      conditions.addAll(joined);
    }
    List<Node> roots = new ArrayList<>(conditions);
    roots.addAll(List.of(escaped, cutOff, cutOff, findings.value()));
    export = new Export(graph, network, roots);
    required.addAll(conditions);
  }

  /** A rule that one method states often keeps another from throwing, as a check for a key does. */
  private BitSet excludedEscapes(List<Node> required) {
    BitSet excluded = new BitSet();
    List<Facts.Fact> facts = new ArrayList<>();
    for (int i = 0; i < required.size() && !findings.escapes().isEmpty(); i++) {
      Facts.assume(required.get(i), facts);
    }
    for (int i = 0; i < findings.escapes().size(); i++) {
      excluded.set(i, Facts.decide(findings.escapes().get(i).guard()) == Node.FALSE);
    }
    for (int i = facts.size() - 1; i >= 0; i--) {
      facts.get(i).undo();
    }
    return excluded;
  }

  boolean isTotal() {
    return findings.escapes().stream().noneMatch(Findings.Escape::mayReturn);
  }

  /** Gives the number of its constraints. */
  int post(Terms constraints) {
    export.define(constraints);
    for (int i = 0; i < conditions.size(); i++) {
      network.addFrom(
          network.keepsPlaces()
              ? network.place(places.get(i).line(), places.get(i).loopValues())
              : "",
          export.of(conditions.get(i)),
          constraints);
    }
    if (escaped != Node.FALSE) {
      constraints.add(new Call(method, false).on(export.of(escaped)));
    }
    if (method.isObjective()) {
      Term value = export.of(findings.value());
      Term isCutOff = export.of(cutOff);
      method.host.objectives.setValue(
          method,
          cutOff == Node.FALSE
              ? value
              : Element.of(isCutOff, 0, List.of(value, new Call(method, true).on(isCutOff))),
          cutOff != Node.FALSE);
    }
    return conditions.size() + (escaped == Node.FALSE ? 0 : 1);
  }
}
