% flags: -t 2500
% shows: =====UNKNOWN=====
array[1..30] of var 1..58: x;
constraint forall (i, j in 1..30 where i < j) (abs(x[i] - x[j]) > 1);
solve :: int_search(x, input_order, indomain_min) satisfy;
