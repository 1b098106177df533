% flags: -a
% calls: csp_regular csp_regular_reif
% shows: nSolutions=13
% Of the 21 sequences without two twos in a row, 13 start with a one. The second call says just that.
include "globals.mzn";
array[1..6] of var 0..3: x;
var bool: startsWithOne;
constraint regular(x, 2, 2, [| 1, 2 | 1, 0 |], 1, {1, 2});
constraint startsWithOne <-> regular([x[1] + 4], 2, 5..6, array2d(1..2, 5..6, [2, 0, 0, 0]), 1, {2});
constraint x[1] = 1 /\ (startsWithOne \/ x[2] = 2);
