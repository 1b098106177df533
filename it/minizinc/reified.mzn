% flags: -a
% calls: csp_table_int_reif csp_table_bool_reif csp_circuit_reif
% shows: nSolutions=64
include "globals.mzn";
annotation tolerance(float: epsilon);
array[1..6] of var 1..2: x;
var bool: isRow;
var bool: isPair;
var bool: isTour;
constraint isRow <-> table(x, [| 1, 2, 1, 2, 1, 2 | 2, 2, 2, 1, 1, 1 |]);
constraint isPair <-> table([x[1] = 1, isRow], [| true, false | false, true |]);
constraint isTour <-> circuit([x[1], x[2]]);
solve :: tolerance(0.00001) satisfy;
