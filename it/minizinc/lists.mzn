% flags: -a
% calls: fzn_all_different_int csp_table_int csp_circuit fzn_count_eq fzn_increasing_int fzn_lex_less_int
% as gecode
include "globals.mzn";
array[0..3] of var 0..3: next;
array[1..3] of var 0..3: x;
array[1..3] of var 0..3: y;
constraint circuit(next) /\ all_different(y) /\ increasing(x) /\ lex_less(x, y);
constraint table([x[1], y[1], next[0]], [| 0, 1, 2 | 1, 1, 3 | 2, 3, 1 |]);
constraint count(x, next[1], 1) /\ count_leq(y, 2, 1);
output ["\(next) \(x) \(y)\n"];
