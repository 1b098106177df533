% flags: -n 2
% as gecode
var 1..5: x;
solve :: int_search([x], input_order, indomain_min) satisfy;
