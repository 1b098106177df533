% The placements of 12 queens.
include "all_different.mzn";
int: n = 12;
array[1..n] of var 1..n: row;
constraint forall (slope in -1..1) (all_different([row[i] + slope * i | i in 1..n]));
solve :: int_search(row, first_fail, indomain_min) satisfy;
