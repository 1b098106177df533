% The shortest ruler with 10 marks.
include "all_different.mzn";
int: n = 10;
array[1..n] of var 0..n*n: mark;
constraint mark[1] = 0 /\ forall (i in 2..n) (mark[i-1] < mark[i]);
constraint all_different([mark[j] - mark[i] | i in 1..n, j in i+1..n]) :: bounds;
constraint mark[2] - mark[1] < mark[n] - mark[n-1];
solve :: int_search(mark, input_order, indomain_min) minimize mark[n];
output ["cost \(mark[n])\n"];
