% flags: -s
% calls: csp_optional_disjunctive csp_optional_cumulative
% shows: objective=3
% shows: ==========
include "globals.mzn";
array[1..5] of var opt 0..3: start;
constraint disjunctive([start[i] | i in 1..3], [3, 2, 3]);
constraint cumulative(start, [3, 2, 3, 4, 4], [1, 1, 1, 2, 2], 3);
solve :: restart_geometric(1.5, 10) maximize sum(s in start)(occurs(s));
