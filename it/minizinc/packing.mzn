% flags: -a
% calls: fzn_diffn csp_bin_packing fzn_global_cardinality csp_nvalue csp_all_different_except
% as gecode
include "globals.mzn";
array[1..3] of var 0..2: x;
array[1..3] of var 3..5: y;
var 0..3: threes;
constraint diffn(x, y, [2, 1, 1], [1, 2, 1]);
constraint bin_packing_capa(array1d(3..5, [3, 4, 2]), y, [2, 2, 1]);
constraint bin_packing(4, x, [2, 2, 1]);
constraint global_cardinality(y, [3, 5], [threes, 1]);
constraint nvalue(x) >= 2;
constraint alldifferent_except_0(x);
output ["\(x) \(y) \(threes)\n"];
