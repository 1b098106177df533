% shows: =====UNSATISFIABLE=====
% shows: holds for the default range
var int: x;
var int: y;
constraint x < y /\ y < x;
