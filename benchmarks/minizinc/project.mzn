% Random tasks on two resources.
include "cumulative.mzn";
array[1..17] of int: duration = [3, 2, 4, 6, 1, 1, 7, 5, 1, 3, 5, 1, 5, 2, 1, 1, 4];
array[1..2, 1..17] of int: demand = [|
  4, 1, 2, 1, 5, 4, 1, 5, 1, 2, 6, 6, 5, 1, 5, 5, 4 |
  1, 2, 1, 5, 2, 3, 4, 2, 5, 1, 5, 3, 5, 6, 2, 1, 5 |];
array[1..17] of var 0..sum(duration): start;
var 0..sum(duration): cost;
constraint forall (i in 1..17) (start[i] + duration[i] <= cost);
constraint forall (i in 1..13) (start[i] + duration[i] <= start[i+4]);
constraint forall (k in 1..2) (cumulative(start, duration, demand[k, ..], 9));
solve :: int_search(start, dom_w_deg, indomain_split) minimize cost;
output ["cost \(cost)\n"];
