package dev.csp.processor.internal.language;

import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Magnitudes;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.model.SubCsp;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import dev.csp.processor.internal.syntax.CspParser;
import dev.csp.processor.internal.syntax.CspParser.CspContext;
import dev.csp.processor.internal.syntax.CspParser.DeclaratorContext;
import dev.csp.processor.internal.syntax.CspParser.FileContext;
import dev.csp.processor.internal.syntax.CspParser.FormalContext;
import dev.csp.processor.internal.syntax.CspParser.SectionContext;
import dev.csp.processor.internal.syntax.CspParser.VariablesContext;
import dev.csp.processor.internal.syntax.Parsing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads a .csp file: its main model and the sub-CSPs that this reaches. */
public final class CspReader {
  private final Diagnostics diagnostics;
  private final Typing typing;
  private final Map<String, CspContext> definitions = new LinkedHashMap<>();
  private final Set<CspContext> reached = new HashSet<>();
  private final Calls calls;
  private final Expressions fileScope;
  private final Globals globals;

  private CspReader(Map<String, Object> given, Scope.Observer observer, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    typing = new Typing(diagnostics);
    calls = new Calls(typing, definitions, this::instantiate);
    fileScope = new Expressions(typing, Scope.outermost(observer), calls);
    globals = new Globals(fileScope, new Overrides(given, diagnostics));
  }

  /**
   * Reads a source. If it has errors, the model lacks the parts that have them.
   *
   * @param given values that replace those of the constants with these names
   * @return null if there is not even a part of a model
   */
  public static @Nullable Model read(
      Source source, Map<String, Object> given, Diagnostics diagnostics) {
    FileContext file = Parsing.parse(source, diagnostics);
    return file == null
        ? null
        : new CspReader(given, Scope.Observer.NONE, diagnostics).read(file, source.fileName());
  }

  /** The same for a tree, and notes what each of its names refers to. */
  public static @Nullable Model read(FileContext file, Bindings bindings, Diagnostics diagnostics) {
    return new CspReader(Map.of(), bindings, diagnostics).read(file, "");
  }

  /**
   * What data a source takes; null if its declarations have errors. Those of its constraints are
   * left for {@link #read}.
   */
  public static @Nullable Schema schemaOf(Source source) {
    Diagnostics diagnostics = new Diagnostics();
    FileContext file = Parsing.parse(source, diagnostics);
    if (file == null) {
      return null;
    }
    CspReader reader = new CspReader(Map.of(), Scope.Observer.NONE, diagnostics);
    reader.read(file, source.fileName());
    return reader.globals.areValid() ? Schema.of(reader.globals.data()) : null;
  }

  private @Nullable Model read(FileContext file, String fileName) {
    for (CspContext csp : file.csp()) {
      fileScope.scope.observer.declared(csp.NAME().getSymbol(), Meaning.Unknown::new);
      if (definitions.putIfAbsent(csp.NAME().getText(), csp) != null) {
        typing.error(
            csp.NAME().getSymbol(), "there is already a csp named '" + csp.NAME().getText() + "'");
      }
    }
    globals.read(file);
    CspContext main =
        definitions.containsKey("main")
            ? definitions.get("main")
            : file.csp().stream()
                .filter(csp -> csp.NAME().getText().equalsIgnoreCase("main"))
                .findFirst()
                .orElse(null);
    Model model = null;
    if (main == null) {
      Position first =
          file.csp().isEmpty() ? new Position(1, 1) : Parsing.start(file.csp(0).NAME().getSymbol());
      diagnostics.error(first, "the file has no 'csp main() begin ... end', where solving starts");
    } else {
      model = main(main, fileName);
    }
    checkUnreached(main != null);
    Polarity.check(model == null ? List.of() : model.constraints(), calls.instances(), diagnostics);
    return model;
  }

  private Model main(CspContext rule, String fileName) {
    if (!rule.formal().isEmpty()) {
      typing.error(
          rule.formal(0), "main takes no parameters; declare a 'param' for data given at run time");
    }
    SubCsp main = instantiate(rule, List.of());
    return new Model(
        fileName,
        globals.data(),
        main.variables(),
        main.body(),
        calls.instances(),
        solutionsWanted(rule),
        null);
  }

  /** What nothing calls takes no part, but its mistakes are still mistakes. */
  private void checkUnreached(boolean warn) {
    List<CspContext> unreached =
        definitions.values().stream().filter(csp -> !reached.contains(csp)).toList();
    for (CspContext csp : unreached) {
      calls.within(csp, () -> instantiate(csp, List.of()));
      if (warn) {
        diagnostics.warning(
            Parsing.start(csp.NAME().getSymbol()),
            "main never calls '" + csp.NAME().getText() + "', so it has no effect");
      }
    }
  }

  /** Reads a body. A parameter for which there is no argument may be used in any way. */
  private SubCsp instantiate(CspContext rule, List<Calls.Argument> arguments) {
    reached.add(rule);
    Expressions expressions = fileScope.nested();
    List<SubCsp.Formal> formals = new ArrayList<>();
    List<Item> body = new ArrayList<>();
    for (FormalContext formal : rule.formal()) {
      Calls.Argument argument =
          formals.size() < arguments.size() ? arguments.get(formals.size()) : null;
      formals.add(formal(formal, argument, expressions, body));
    }
    List<Variable> variables = new ArrayList<>();
    for (SectionContext section : rule.section()) {
      section.variables().forEach(line -> declare(line, expressions, variables));
    }
    for (SectionContext section : rule.section()) {
      if (section.blocks() != null) {
        body.addAll(new Statements(expressions).blocks(section.blocks()));
      } else if (!section.objectives.isEmpty()) {
        body.add(objective(section, rule, expressions));
      }
    }
    return new SubCsp(rule.NAME().getText(), formals, variables, body);
  }

  /** An assignment for which the objective is undefined is no solution. */
  private Item objective(SectionContext section, CspContext owner, Expressions expressions) {
    if (!owner.NAME().getText().equalsIgnoreCase("main")) {
      typing.error(section, "only main may have an objective");
    } else if (owner.section().stream()
        .anyMatch(
            other ->
                other.amount != null
                    || (!other.objectives.isEmpty()
                        && owner.section().indexOf(other) < owner.section().indexOf(section)))) {
      typing.error(section, "a model has either one objective or a number of solutions");
    }
    List<Expr> levels = new ArrayList<>();
    for (var level : section.objectives) {
      Expr written = typing.number(expressions.read(level), level);
      levels.add(
          written.type().isBoolean()
              ? Operations.of(Operator.ADD, written, Expr.Literal.of(0))
              : written);
    }
    List<Item> body = Guards.of(levels.stream().<Item>map(Item.Single::new).toList());
    body.add(new Item.Optimise(levels, section.MAXIMIZE() != null));
    return Item.Statement.at(Parsing.start(section.getStart()), Excerpts.of(section), body);
  }

  private SubCsp.Formal formal(
      FormalContext rule,
      Calls.@Nullable Argument argument,
      Expressions expressions,
      List<Item> body) {
    int faults = typing.faults();
    Token name = rule.getStart();
    Indices.Extent extent = expressions.indices.declared(rule.declarator());
    List<Expr> ends = extent.ends();
    IntegerSet domain =
        rule.domain() == null ? null : globals.domain(rule.domain(), name.getText(), expressions);
    Type type = argument == null ? Type.UNKNOWN : argument.type();
    if (domain != null && (type.isEnumeration() || domain.type().isEnumeration())) {
      type = domain.type();
    }
    boolean isData = argument != null && argument.isData();
    Symbol symbol =
        new Symbol(
            name.getText(),
            isData ? Symbol.Role.LOCAL_DATA : Symbol.Role.LOCAL_TERM,
            type,
            extent.axes(),
            argument == null ? 0 : argument.magnitude());
    boolean isKnown = argument != null && typing.faults() == faults && !type.equals(Type.UNKNOWN);
    typing.declare(
        expressions.scope,
        name,
        () -> isKnown ? new Meaning.Declared(symbol) : new Meaning.Unknown());
    if (domain != null && isKnown) {
      body.add(
          Item.Statement.at(
              Parsing.start(name), Excerpts.of(rule), restriction(symbol, ends, domain)));
    }
    return new SubCsp.Formal(symbol, ends);
  }

  /** The constraints that each element of an argument lies in its parameter's type. */
  private static List<Item> restriction(Symbol formal, List<Expr> ends, IntegerSet domain) {
    return List.of(
        Item.forEachElement(
            formal,
            Iteration.spans(ends),
            true,
            Position.NONE,
            element -> new Expr.Membership(element, domain)));
  }

  private void declare(VariablesContext rule, Expressions expressions, List<Variable> variables) {
    int faults = typing.faults();
    IntegerSet domain = globals.domain(rule.domain(), rule.getStart().getText(), expressions);
    for (DeclaratorContext declarator : rule.declarator()) {
      Token name = declarator.getStart();
      Indices.Extent extent = expressions.indices.declared(declarator);
      Symbol symbol =
          new Symbol(
              name.getText(), Symbol.Role.VARIABLE, domain.type(), extent.axes(), Magnitudes.INT);
      boolean isValid = typing.faults() == faults;
      typing.declare(
          expressions.scope,
          name,
          () -> isValid ? new Meaning.Declared(symbol) : new Meaning.Unknown());
      if (isValid) {
        variables.add(new Variable(symbol, extent.ends(), domain, Parsing.start(name)));
      }
    }
  }

  private long solutionsWanted(CspContext main) {
    if (main.section().stream().anyMatch(section -> !section.objectives.isEmpty())) {
      return Definition.BEST_SOLUTION;
    }
    List<Token> amounts =
        main.section().stream().map(section -> section.amount).filter(Objects::nonNull).toList();
    if (amounts.size() > 1) {
      typing.error(amounts.get(1), "the number of solutions is already given");
    }
    String text = amounts.isEmpty() ? "all" : amounts.get(0).getText();
    if (text.equalsIgnoreCase("all") || text.equalsIgnoreCase("single")) {
      return text.equalsIgnoreCase("all") ? Definition.ALL_SOLUTIONS : 1;
    }
    Meaning named = fileScope.scope.find(amounts.get(0));
    BigInteger amount = named == null ? null : globals.literalValue(named);
    amount = amounts.get(0).getType() == CspParser.NUMBER ? new BigInteger(text) : amount;
    if (amount == null || amount.signum() <= 0) {
      typing.error(amounts.get(0), "expected 'all', 'single' or a number from 1 on");
      return 1;
    }
    return amount.min(BigInteger.valueOf(Definition.ALL_SOLUTIONS)).longValue();
  }
}
