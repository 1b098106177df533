package dev.csp.processor.internal.model;

import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.List;

/** Copies a tree, in a fixed order. A subclass overrides the parts that it replaces or looks at. */
public abstract class Rewriter {
  public Expr expression(Expr expression) {
    return expression.map(this);
  }

  public Item item(Item item) {
    return item.map(this);
  }

  /** The flag says whether the order of the list's values matters. */
  public List<Item> items(List<Item> items, boolean ordered) {
    List<Item> mapped = new ArrayList<>(items.size());
    for (Item item : items) {
      mapped.add(item(item));
    }
    return mapped;
  }

  public Position position(Position position) {
    return position;
  }

  public String text(String text) {
    return text;
  }

  public final List<Expr> expressions(List<Expr> expressions) {
    List<Expr> mapped = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      mapped.add(expression(expression));
    }
    return mapped;
  }
}
