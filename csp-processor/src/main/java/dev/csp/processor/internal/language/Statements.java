package dev.csp.processor.internal.language;

import dev.csp.internal.model.Aggregation;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.syntax.CspParser.BlockContext;
import dev.csp.processor.internal.syntax.CspParser.BlocksContext;
import dev.csp.processor.internal.syntax.CspParser.CompoundContext;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import dev.csp.processor.internal.syntax.CspParser.SegmentContext;
import dev.csp.processor.internal.syntax.CspParser.StatementsContext;
import dev.csp.processor.internal.syntax.Parsing;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;

/** Reads blocks of constraints. A statement with an error is left out, and the others stay. */
final class Statements {
  private final Expressions expressions;
  private final Typing typing;

  Statements(Expressions expressions) {
    this.expressions = expressions;
    this.typing = expressions.typing;
  }

  /** The constraints of one block, or the one constraint that several with OR between them make. */
  List<Item> blocks(BlocksContext rule) {
    List<BlockContext> blocks = rule.block();
    if (blocks.size() == 1) {
      return statements(blocks.get(0).statements());
    }
    return List.of(statement(rule, List.of(new Item.Single(anyOf(rule)))));
  }

  /** The truth that one of some blocks holds. */
  Expr anyOf(BlocksContext rule) {
    return Operations.ofValues(
        Aggregation.ANY, rule.block().stream().map(block -> allOf(block.statements())).toList());
  }

  /** The truth that all of some statements hold. */
  Expr allOf(StatementsContext rule) {
    return Operations.of(Aggregation.ALL, unwrapped(statements(rule)));
  }

  List<Item> statements(StatementsContext rule) {
    List<Item> items = new ArrayList<>();
    for (SegmentContext segment : rule.segment()) {
      for (CompoundContext compound : segment.compound()) {
        items.addAll(compound.blocks() != null ? blocks(compound.blocks()) : forall(compound));
      }
      ExpressionContext expression = segment.expression();
      if (expression != null) {
        int faults = typing.faults();
        Expr constraint = expressions.truth(expression);
        if (typing.faults() == faults) {
          items.add(statement(expression, List.of(new Item.Single(constraint))));
        }
      }
    }
    return items;
  }

  private List<Item> forall(CompoundContext rule) {
    int faults = typing.faults();
    boolean[] headIsValid = {false};
    List<Item> loops =
        expressions.lists.loops(
            rule.generators(),
            inner -> {
              headIsValid[0] = typing.faults() == faults;
              return new Statements(inner).statements(rule.statements());
            });
    String head = Excerpts.between(rule.getStart(), rule.generators().getStop()) + ": ...)";
    return headIsValid[0]
        ? List.of(Item.Statement.at(Parsing.start(rule.getStart()), head, loops))
        : List.of();
  }

  private static Item statement(ParserRuleContext rule, List<Item> body) {
    return Item.Statement.at(Parsing.start(rule.getStart()), Excerpts.of(rule), body);
  }

  /** Inside an alternative, plain statements are just operands, so that they can join one shape. */
  private static List<Item> unwrapped(List<Item> block) {
    List<Item> items = new ArrayList<>();
    for (Item item : block) {
      items.addAll(item instanceof Item.Statement statement ? statement.body() : List.of(item));
    }
    return items;
  }
}
