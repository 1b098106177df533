package dev.csp.internal.constraints.diffn;

import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.presolve.Rule;
import java.util.ArrayList;
import java.util.List;

/** The entry of {@link Diffn}. */
public final class DiffnEntry extends Entry<Diffn> {
  public DiffnEntry() {
    super(
        Diffn.class,
        Signature.constraint(
            "diffn",
            Signature.Typing.NUMBERS,
            Signature.Kind.LIST.named("xs"),
            Signature.Kind.LIST.named("ys"),
            Signature.Kind.LIST.named("widths"),
            Signature.Kind.LIST.named("heights")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new Diffn(
        commonLength("rectangle", arguments.stream().mapToInt(Argument::length).toArray()));
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("fzn_diffn");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% fzn_diffn.mzn
        predicate fzn_diffn(array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy);
        """;
  }

  @Override
  public List<Rule> rules() {
    return List.of(new RectangleCliques());
  }

  /**
   * Along each axis the rectangles that presolve has found are tasks, which demand their other size
   * of the room that there is.
   */
  @Override
  public void strengthen(Encoder encoder, Diffn diffn, List<Term> operands) {
    int count = diffn.count();
    Ranges ranges = Ranges.over(encoder.model::domain);

    for (int along = 0; along <= count; along += count) {
      int across = count - along;
      Terms ends = new Terms();
      long lowest = Long.MAX_VALUE;
      for (int position = across; position < across + count; position++) {
        ends.add(diffn.end(operands, position));
        lowest = Math.min(lowest, ranges.of(operands.get(position)).low());
      }
      List<Term> tasks = new ArrayList<>(operands.subList(along, along + count));
      tasks.addAll(operands.subList(2 * count + along, 3 * count + along));
      tasks.addAll(operands.subList(2 * count + across, 3 * count + across));
      tasks.add(ends.max().minus(Term.constant(lowest)));
      encoder.imply(BoundLiteral.TRUE, new Cumulative(count, false).on(tasks));
    }
  }
}
