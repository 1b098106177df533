% The Costas arrays of order 11.
include "all_different.mzn";
int: n = 11;
array[1..n] of var 1..n: dot;
constraint all_different(dot);
constraint forall (gap in 1..n-2) (all_different([dot[i+gap] - dot[i] | i in 1..n-gap]));
solve :: int_search(dot, first_fail, indomain_min) satisfy;
