% A random job shop of 9 by 9.
include "disjunctive.mzn";
array[1..9, 1..9] of int: machine = [|
  7, 9, 1, 3, 5, 4, 2, 6, 8 |
  6, 4, 5, 2, 3, 9, 1, 8, 7 |
  5, 2, 6, 1, 3, 4, 9, 7, 8 |
  7, 6, 5, 8, 2, 4, 9, 3, 1 |
  9, 1, 8, 6, 4, 7, 3, 2, 5 |
  4, 6, 8, 1, 2, 5, 7, 3, 9 |
  2, 9, 3, 5, 4, 1, 8, 7, 6 |
  9, 6, 7, 5, 2, 3, 8, 1, 4 |
  6, 4, 3, 2, 9, 5, 1, 8, 7 |];
array[1..9, 1..9] of int: duration = [|
  3, 3, 22, 25, 5, 29, 5, 30, 2 |
  27, 3, 29, 23, 30, 27, 18, 22, 13 |
  27, 23, 17, 9, 17, 26, 8, 28, 7 |
  29, 22, 19, 27, 14, 19, 9, 15, 16 |
  22, 21, 23, 30, 26, 12, 3, 11, 20 |
  4, 16, 19, 21, 11, 28, 7, 8, 1 |
  24, 9, 4, 23, 8, 12, 26, 6, 11 |
  14, 27, 2, 4, 26, 5, 28, 23, 8 |
  2, 27, 19, 21, 30, 30, 18, 20, 22 |];
array[1..9, 1..9] of var 0..sum(duration): start;
var 0..sum(duration): cost;
constraint forall (j in 1..9, s in 1..9) (start[j, s] + duration[j, s] <= if s < 9 then start[j, s+1] else cost endif);
constraint forall (m in 1..9) (
  disjunctive([start[j, s] | j, s in 1..9 where machine[j, s] = m], [duration[j, s] | j, s in 1..9 where machine[j, s] = m]));
solve :: int_search([cost] ++ array1d(start), dom_w_deg, indomain_split) minimize cost;
output ["cost \(cost)\n"];
