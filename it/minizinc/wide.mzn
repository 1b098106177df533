% shows: total = 1800000000000000010;
% shows: ==========
array[1..3] of var 0..9: x;
var 0..2000000000000000000: total :: add_to_output;
constraint total = 200000000000000001 * x[1] + 100000000000000001 * x[2] + x[3];
constraint 2 * x[1] + 3 * x[2] + x[3] <= 19;
solve maximize total;
