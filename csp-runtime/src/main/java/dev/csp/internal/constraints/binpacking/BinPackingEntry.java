package dev.csp.internal.constraints.binpacking;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.presolve.Rule;
import java.util.List;
import java.util.stream.LongStream;

/** The entry of {@link BinPacking}. */
public final class BinPackingEntry extends Entry<BinPacking> {
  public BinPackingEntry() {
    super(
        BinPacking.class,
        Signature.constraint(
            "binPacking",
            Signature.Typing.NUMBERS,
            Signature.Kind.LIST.named("bins"),
            Signature.Kind.NUMBERS.named("sizes"),
            Signature.Kind.INDEXED_LIST.named("capacities")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    long[] sizes = arguments.get(1).numbers();
    commonLength("item", arguments.get(0).length(), sizes.length);
    return new BinPacking(
        LongStream.of(sizes).boxed().toList(), arguments.get(2).length(), arguments.get(2).first());
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("csp_bin_packing");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% csp_bin_packing.mzn
        predicate csp_bin_packing(array[int] of var int: bin, array[int] of int: size, array[int] of var int: capacity, int: first);
        %%% fzn_bin_packing_capa.mzn
        include "csp_bin_packing.mzn";
        predicate fzn_bin_packing_capa(array[int] of int: c, array[int] of var int: bin, array[int] of int: w) =
          if length(c) = 0 then length(bin) = 0 else csp_bin_packing(bin, w, c, min(index_set(c))) endif;
        %%% fzn_bin_packing.mzn
        include "csp_bin_packing.mzn";
        predicate fzn_bin_packing(int: c, array[int] of var int: bin, array[int] of int: w) =
          if length(bin) = 0 then true else csp_bin_packing(bin, w, [c | b in lb_array(bin)..ub_array(bin)], lb_array(bin)) endif;
        """;
  }

  @Override
  public List<Rule> rules() {
    return List.of(new Loads());
  }
}
