% shows: =====UNSATISFIABLE=====
var int: x;
var int: y;
constraint x < y /\ y < x;
