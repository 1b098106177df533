package dev.csp.processor.internal.language;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Magnitudes;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Source;
import dev.csp.processor.internal.syntax.CspParser;
import dev.csp.processor.internal.syntax.CspParser.DeclaratorContext;
import dev.csp.processor.internal.syntax.CspParser.DlConstraintContext;
import dev.csp.processor.internal.syntax.CspParser.DlDomainContext;
import dev.csp.processor.internal.syntax.CspParser.DlFileContext;
import dev.csp.processor.internal.syntax.CspParser.DlForallContext;
import dev.csp.processor.internal.syntax.CspParser.DlVariablesContext;
import dev.csp.processor.internal.syntax.CspParser.SubscriptContext;
import dev.csp.processor.internal.syntax.Parsing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads CSP-DL, the language of Bakker's thesis. */
public final class DlReader {
  private final Diagnostics diagnostics;
  private final Typing typing;
  private final DlCalls calls;
  private final Expressions expressions;
  private final List<Variable> variables = new ArrayList<>();

  private DlReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    typing = new Typing(diagnostics);
    calls = new DlCalls(typing);
    expressions = new Expressions(typing, Scope.outermost(Scope.Observer.NONE), calls);
  }

  /** Returns null if there is not even a part of a model. */
  public static @Nullable Model read(Source source, Diagnostics diagnostics) {
    DlFileContext file = Parsing.parseDl(source, diagnostics);
    return file == null ? null : new DlReader(diagnostics).read(file, source.fileName());
  }

  private @Nullable Model read(DlFileContext file, String fileName) {
    file.dlVariables().forEach(this::declare);
    List<Item> assignments = assignments(file.dlDomain(), expressions);
    List<Item> constraints = constraints(file.dlConstraint(), expressions);
    long wanted = solutionsWanted(file.amount);
    DlDomains domains =
        diagnostics.errorsReported() > 0 ? null : DlDomains.of(variables, assignments, diagnostics);
    if (domains == null) {
      return null;
    }
    return new Model(
        fileName,
        List.of(),
        domains.variables(),
        Stream.concat(domains.restrictions().stream(), constraints.stream()).toList(),
        List.of(),
        wanted,
        null);
  }

  private void declare(DlVariablesContext rule) {
    boolean isBoolean = rule.kind.getText().equalsIgnoreCase("boolean");
    if (!isBoolean && !rule.kind.getText().equalsIgnoreCase("integer")) {
      typing.error(rule.kind, "expected 'integer' or 'boolean'");
    }
    for (DeclaratorContext declarator : rule.declarator()) {
      List<Expr> lasts = new ArrayList<>();
      for (SubscriptContext size : declarator.subscript()) {
        if (size.ranges().range().size() > 1 || size.ranges().range(0).DOTS() != null) {
          typing.error(size, "expected the length of one dimension, as in b[4][4]");
        }
        lasts.add(
            Operations.of(
                Operator.SUBTRACT,
                expressions.lists.dataNumber(
                    size.ranges().range(0).expression(0), "an array's size"),
                Expr.Literal.of(1)));
      }
      Token name = declarator.getStart();
      Symbol symbol =
          new Symbol(
              name.getText(),
              Symbol.Role.VARIABLE,
              isBoolean ? Type.BOOLEAN : Type.INTEGER,
              lasts.size(),
              Magnitudes.INT);
      calls.lastIndices.put(symbol, lasts);
      typing.declare(expressions.scope, name, () -> new Meaning.Declared(symbol));
      List<Expr> ends =
          lasts.stream().flatMap(last -> Stream.of(Expr.Literal.of(0), last)).toList();
      variables.add(
          new Variable(symbol, ends, IntegerSet.allOf(Type.BOOLEAN), Parsing.start(name)));
    }
  }

  /** Each assignment of a domain as a constraint that a variable is in a set. */
  private List<Item> assignments(List<DlDomainContext> rules, Expressions reader) {
    List<Item> items = new ArrayList<>();
    for (DlDomainContext rule : rules) {
      if (rule.dlForall() != null) {
        items.add(forall(rule.dlForall(), reader, inner -> assignments(rule.dlDomain(), inner)));
        continue;
      }
      IntegerSet set = reader.lists.set(rule.dlSet().ranges(), rule.getStart());
      for (DeclaratorContext target : rule.declarator()) {
        List<Item> elements =
            typing.items(
                calls.subscripted(
                    target.getStart(), reader.find(target.getStart()), target.subscript(), reader),
                target);
        if (elements.get(0).isData() && !elements.get(0).type().equals(Type.UNKNOWN)) {
          typing.error(target, "only a variable has a domain");
        }
        items.add(
            Item.Statement.at(
                Parsing.start(target.getStart()),
                "",
                Item.mapValues(elements, element -> new Expr.Membership(element, set))));
      }
    }
    return items;
  }

  private List<Item> constraints(List<DlConstraintContext> rules, Expressions reader) {
    List<Item> items = new ArrayList<>();
    for (DlConstraintContext rule : rules) {
      if (rule.dlForall() != null) {
        items.add(
            forall(rule.dlForall(), reader, inner -> constraints(rule.dlConstraint(), inner)));
      } else {
        items.add(
            Item.Statement.at(
                Parsing.start(rule.getStart()),
                Excerpts.of(rule.expression()),
                List.of(new Item.Single(reader.truth(rule.expression())))));
      }
    }
    return items;
  }

  private Item forall(
      DlForallContext rule, Expressions reader, Function<Expressions, List<Item>> body) {
    Symbol variable = Symbol.loopVariable(rule.NAME().getText(), Type.INTEGER);
    Iteration values =
        rule.dlSet().ranges() == null
            ? new Iteration.Listed(List.of())
            : reader.lists.iteration(rule.dlSet().ranges());
    Expressions inner = reader.nested();
    if (inner.scope.depth() > Lists.MAX_LOOP_DEPTH) {
      return new Item.Single(typing.error(rule, Lists.loopsTooDeep()));
    }
    inner.scope.declare(rule.NAME().getSymbol(), () -> new Meaning.Declared(variable));
    return Item.Statement.at(
        Parsing.start(rule.getStart()),
        Excerpts.of(rule),
        List.of(Item.loop(variable, values, body.apply(inner))));
  }

  private long solutionsWanted(Token amount) {
    if (amount.getText().equalsIgnoreCase("all")) {
      return Definition.ALL_SOLUTIONS;
    }
    if (amount.getType() != CspParser.NUMBER || !amount.getText().matches("0*[1-9][0-9]{0,17}")) {
      typing.error(amount, "expected 'all' or a number from 1 on");
      return 1;
    }
    return Long.parseLong(amount.getText());
  }
}
