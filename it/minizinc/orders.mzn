% flags: -a
% calls: csp_subcircuit csp_value_precede fzn_lex_lesseq_int
% as gecode
include "globals.mzn";
array[2..5] of var 2..5: next;
array[1..4] of var 0..3: colour;
constraint subcircuit(next);
constraint seq_precede_chain(colour);
constraint value_precede(1, 0, colour);
constraint value_precede_chain([3, 5, 2], next);
constraint lex_lesseq([colour[3], colour[4]], [next[3] - 2, colour[2]]);
output ["\(next) \(colour)\n"];
