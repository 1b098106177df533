% flags: -s -r 3
% shows: x = [4, 3, 2, 1];
% shows: %%%mzn-stat: nodes=
include "all_different.mzn";
array[1..4] of var 1..4: x;
constraint all_different(x);
solve :: int_search(x, input_order, indomain_max) satisfy;
