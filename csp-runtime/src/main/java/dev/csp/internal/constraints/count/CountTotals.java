package dev.csp.internal.constraints.count;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.presolve.Rule;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where all values of a list but at most one are counted, implies that the counts of all values add
 * up to its length.
 */
final class CountTotals implements Rule {
  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    Map<List<Integer>, Integer> countedValues = new LinkedHashMap<>();
    for (int variable = model.declaredCount(); variable < model.variableCount(); variable++) {
      if (model.definition(variable) instanceof Call call
          && call.shape() instanceof Count count
          && model.isConstant(call.arguments()[count.length()])) {
        List<Integer> list = Arrays.stream(call.arguments(), 0, count.length()).boxed().toList();
        countedValues.merge(list, 1, Integer::sum);
      }
    }
    for (Map.Entry<List<Integer>, Integer> counted : countedValues.entrySet()) {
      List<Integer> list = counted.getKey();
      Domain values = Domain.unionOf(list.stream().map(model::domain).toList());
      if (counted.getValue() >= 2 && values.size() <= counted.getValue() + 1) {
        Terms counts = new Terms();
        for (long value : values.toArray()) {
          Stream<Term> members = list.stream().map(model::termOf);
          counts.add(
              new Count(list.size())
                  .on(Stream.concat(members, Stream.of(Term.constant(value))).toList()));
        }
        model.implied().add(flattener.condition(counts.sum().equalTo(Term.constant(list.size()))));
      }
    }
  }
}
