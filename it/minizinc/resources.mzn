% flags: -a
% calls: fzn_cumulative fzn_disjunctive
% as gecode
include "globals.mzn";
array[1..4] of var 0..3: start;
var 0..2: stretch;
constraint cumulative(start, [2, 2, 1, stretch], [1, 2, 2, 1], 3);
constraint disjunctive_strict([start[1], start[3], start[4]], [2, 1, stretch]);
output ["\(start) \(stretch)\n"];
