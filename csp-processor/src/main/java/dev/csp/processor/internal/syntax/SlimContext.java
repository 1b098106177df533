package dev.csp.processor.internal.syntax;

import java.util.ArrayList;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * A node of the parse tree. Each operand hangs from a chain of nine nodes with one child, so a list
 * with the usual room for ten would be a third of the tree's memory.
 */
public class SlimContext extends ParserRuleContext {
  SlimContext(ParserRuleContext parent, int invokingState) {
    super(parent, invokingState);
  }

  @Override
  public <T extends ParseTree> T addAnyChild(T child) {
    if (children == null) {
      children = new ArrayList<>(1);
    }
    return super.addAnyChild(child);
  }
}
