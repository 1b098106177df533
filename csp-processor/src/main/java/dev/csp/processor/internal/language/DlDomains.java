package dev.csp.processor.internal.language;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.interpret.DryRun;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of CSP-DL's domain section, in which a later domain replaces an earlier one. An array
 * gets the union of its elements' domains, and an element with fewer values gets a restriction.
 */
record DlDomains(List<Variable> variables, List<Item> restrictions) {
  private static final Domain TRUTHS = Domain.range(0, 1);

  /** Runs the assignments. Returns null after an error. */
  static @Nullable DlDomains of(
      List<Variable> declared, List<Item> assignments, Diagnostics diagnostics) {
    List<@Nullable Domain> assigned = new ArrayList<>();
    Network network = new Network(Parameters.NONE, Deadline.endless());
    Model section = new Model("", List.of(), declared, assignments, List.of(), 1, null);
    DryRun.run(
        section,
        network,
        diagnostics,
        term -> {
          int variable = ((Term.Variable) term.operands().get(0)).index();
          assigned.addAll(Collections.nCopies(Math.max(0, variable + 1 - assigned.size()), null));
          assigned.set(variable, ((Term.Membership) term).set());
        });
    DlDomains domains = new DlDomains(new ArrayList<>(), new ArrayList<>());
    if (diagnostics.errorsReported() == 0) {
      assigned.addAll(Collections.nCopies(network.visibleCount() - assigned.size(), null));
      for (int i = 0; i < declared.size(); i++) {
        Declaration declaration = network.declarations().get(i);
        domains.add(
            declared.get(i),
            declaration.dimensions(),
            assigned.subList(
                declaration.offset(), declaration.offset() + declaration.dimensions().size()),
            diagnostics);
      }
    }
    return diagnostics.errorsReported() > 0 ? null : domains;
  }

  private void add(
      Variable variable,
      Dimensions dimensions,
      List<@Nullable Domain> assigned,
      Diagnostics diagnostics) {
    Type type = variable.symbol().type();
    if (!type.isBoolean() && assigned.contains(null)) {
      diagnostics.error(
          variable.position(),
          "the integer "
              + dimensions.elementName(assigned.indexOf(null))
              + " has no domain; give one, as in "
              + dimensions.name()
              + " <- [0..9];");
      return;
    }
    List<Domain> domains =
        assigned.stream().map(domain -> domain == null ? TRUTHS : domain).toList();
    Domain union = Domain.unionOf(domains.stream().distinct().toList());
    if (type.isBoolean() && !union.intersect(TRUTHS).equals(union)) {
      diagnostics.error(
          variable.position(),
          "the boolean " + dimensions.name() + " is given values other than 0 and 1");
    }
    variables.add(
        new Variable(variable.symbol(), variable.ends(), set(union, type), variable.position()));
    for (int offset = 0; offset < domains.size(); offset++) {
      if (!domains.get(offset).equals(union)) {
        if (domains.get(offset).isEmpty()) {
          diagnostics.warning(
              variable.position(),
              "the domain of "
                  + dimensions.elementName(offset)
                  + " is empty, so there is no solution");
        }
        List<Expr> indices =
            IntStream.of(dimensions.indicesOf(offset)).<Expr>mapToObj(Expr.Literal::of).toList();
        restrictions.add(
            new Item.Single(
                new Expr.Membership(
                    new Expr.Access(variable.symbol(), indices, Position.NONE),
                    set(domains.get(offset), type))));
      }
    }
  }

  private static IntegerSet set(Domain domain, Type type) {
    return new IntegerSet(
        LongStream.of(domain.ends())
            .<Item>mapToObj(end -> new Item.Single(Expr.Literal.of(end)))
            .toList(),
        type);
  }
}
