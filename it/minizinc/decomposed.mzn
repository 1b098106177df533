% flags: -a
% as gecode
% The standard library's decompositions lean on predicates that differ between its releases.
include "globals.mzn";
array[1..4] of var 1..4: x;
array[1..4] of var 1..4: y;
array[1..2] of var 0..4: counts;
array[1..2] of var 0..9: load;
array[1..2, 1..2] of var 0..1: grid;
var bool: flag;
constraint inverse(x, y) /\ global_cardinality([x[1], y[2], x[3]], [1, 2], counts);
constraint regular([1 + x[i] mod 2 | i in 1..4], 2, 2, [| 1, 2 | 2, 1 |], 1, {1, 2});
constraint bin_packing_load(load, [1 + (x[i] > 2) | i in 1..4], [1, 2, 3, 3]);
constraint lex_lesseq(row(grid, 1), row(grid, 2)) /\ grid[1 + flag, min(2, x[1])] = 1;
constraint nvalue([x[1], y[1], x[2]]) >= 2 /\ arg_max(x) != 2 /\ x[1] * counts[1] < 9;
constraint diffn([x[1], x[2]], [y[1], y[2]], [2, 1], [1, 2]) /\ value_precede(1, 0, counts);
constraint flag <-> (all_different([x[1], y[2], counts[2]]) \/ increasing([x[2], y[3]]));
constraint flag -> (lex_less(x, y) \/ count(y, 2) > counts[1] \/ disjunctive([x[1], y[1]], [2, 2]));
constraint flag \/ cumulative([x[1], y[2]], [2, 2], [1, 2], 2) \/ member([x[2], y[2]], 3);
constraint alldifferent_except_0([counts[1], grid[1, 1]]) /\ among([x[1], x[4]], {1, 2}) <= 1;
output ["\(x) \(counts) \(load) \(grid) \(flag)\n"];
