% A random job shop of 7 by 7.
include "disjunctive.mzn";
array[1..7, 1..7] of int: machine = [|
  7, 1, 2, 4, 6, 3, 5 |
  7, 1, 2, 5, 6, 3, 4 |
  3, 2, 5, 6, 1, 7, 4 |
  3, 1, 7, 4, 6, 5, 2 |
  1, 3, 6, 7, 5, 2, 4 |
  3, 7, 6, 4, 5, 2, 1 |
  4, 7, 2, 1, 5, 6, 3 |];
array[1..7, 1..7] of int: duration = [|
  7, 1, 9, 7, 6, 7, 1 |
  8, 1, 3, 4, 2, 4, 8 |
  6, 9, 6, 9, 5, 8, 2 |
  6, 5, 1, 7, 2, 4, 6 |
  9, 6, 3, 6, 5, 9, 2 |
  5, 6, 5, 3, 2, 3, 5 |
  8, 3, 1, 2, 9, 7, 1 |];
array[1..7, 1..7] of var 0..sum(duration): start;
var 0..sum(duration): cost;
constraint forall (j in 1..7, s in 1..7) (start[j, s] + duration[j, s] <= if s < 7 then start[j, s+1] else cost endif);
constraint forall (m in 1..7) (
  disjunctive([start[j, s] | j, s in 1..7 where machine[j, s] = m], [duration[j, s] | j, s in 1..7 where machine[j, s] = m]));
solve :: int_search([cost] ++ array1d(start), dom_w_deg, indomain_split) minimize cost;
output ["cost \(cost)\n"];
