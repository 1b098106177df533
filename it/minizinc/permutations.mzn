% flags: -a
% calls: csp_inverse
% as gecode
include "globals.mzn";
array[0..3] of var 0..9: f;
array[5..8] of var 0..9: g;
var bool: flag;
constraint inverse(f, g) /\ f[0] < f[1];
constraint flag <-> inverse([g[5], g[6]], [f[2] - 4, f[3] - 4]);
output ["\(f) \(g) \(flag)\n"];
