% flags: -a
% as gecode
var set of 1..4: s;
var set of 1..4: t;
constraint card(s) = 2 /\ s subset t /\ not (1 in t);
output ["\([i in fix(s) | i in 1..4]) \([i in fix(t) | i in 1..4])\n"];
