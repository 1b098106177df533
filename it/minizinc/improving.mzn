% flags: -i
% shows: x = 2;
% shows: x = 3;
% shows: ==========
var 1..3: x;
solve :: int_search([x], input_order, indomain_min) maximize x;
