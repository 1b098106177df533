% flags: -f -p 2
% shows: gain = 20;
% shows: ==========
% as gecode
array[1..3] of var 0..3: x;
var int: gain ::add_to_output = 5 * x[1] + 4 * x[2] + 3 * x[3];
constraint 2 * x[1] + 3 * x[2] + x[3] <= 9 /\ x[3] < 3 /\ x[1] != 1 /\ x[1] + x[3] < 5;
constraint x[2] = 0 -> x[1] < 3;
constraint x[1] + x[2] + x[3] <= 5;
solve maximize gain;
