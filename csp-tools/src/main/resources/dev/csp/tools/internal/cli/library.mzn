% The files of the solver's MiniZinc library, but for those that the catalogue's entries give.
% A predicate without a body reaches the FlatZinc reader as it is.
%%% redefinitions.mzn
include "nosets.mzn";
%%% redefinitions-2.0.mzn
predicate bool_clause_reif(array[int] of var bool: positive, array[int] of var bool: negative, var bool: holds);
predicate array_int_maximum(var int: most, array[int] of var int: x);
predicate array_int_minimum(var int: least, array[int] of var int: x);
predicate array_float_maximum(var float: most, array[int] of var float: x);
predicate array_float_minimum(var float: least, array[int] of var float: x);
%%% redefinitions-2.2.1.mzn
predicate int_pow_fixed(var int: base, int: exponent, var int: power);
