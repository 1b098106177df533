% Random tasks on two resources.
include "cumulative.mzn";
array[1..13] of int: duration = [2, 6, 5, 3, 7, 3, 4, 6, 4, 2, 1, 6, 1];
array[1..2, 1..13] of int: demand = [|
  4, 3, 2, 2, 6, 5, 2, 6, 4, 1, 2, 4, 3 |
  2, 1, 4, 3, 2, 4, 5, 2, 5, 4, 4, 6, 6 |];
array[1..13] of var 0..sum(duration): start;
var 0..sum(duration): cost;
constraint forall (i in 1..13) (start[i] + duration[i] <= cost);
constraint forall (i in 1..9) (start[i] + duration[i] <= start[i+4]);
constraint forall (k in 1..2) (cumulative(start, duration, demand[k, ..], 9));
solve :: int_search(start, dom_w_deg, indomain_split) minimize cost;
output ["cost \(cost)\n"];
