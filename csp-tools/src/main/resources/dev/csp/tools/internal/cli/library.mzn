% The files of the solver's MiniZinc library. A predicate without a body reaches the FlatZinc reader as it is.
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
%%% fzn_circuit.mzn
predicate csp_circuit(array[int] of var int: next, int: first);
% In MiniZinc no place is its own successor, even if it is the only one.
predicate fzn_circuit(array[int] of var int: next) =
  if length(next) < 2 then length(next) = 0 else csp_circuit(next, min(index_set(next))) endif;
%%% fzn_circuit_reif.mzn
predicate csp_circuit_reif(array[int] of var int: next, int: first, var bool: holds);
predicate fzn_circuit_reif(array[int] of var int: next, var bool: holds) =
  if length(next) < 2 then holds = (length(next) = 0) else csp_circuit_reif(next, min(index_set(next)), holds) endif;
%%% fzn_disjunctive_strict.mzn
include "fzn_disjunctive.mzn";
% Here even a task of no length may not lie inside another.
predicate fzn_disjunctive_strict(array[int] of var int: start, array[int] of var int: duration) =
  fzn_disjunctive(start, duration) /\
  forall (i, j in index_set(start) where i != j /\ lb(duration[i]) <= 0) (
    start[i] + duration[i] <= start[j] \/ start[j] + duration[j] <= start[i]);
%%% fzn_all_different_int.mzn
predicate fzn_all_different_int(array[int] of var int: x);
%%% fzn_table_int.mzn
% FlatZinc has only arrays of one dimension, and from 2.8.1 on MiniZinc holds a library to that.
predicate csp_table_int(array[int] of var int: x, array[int] of int: rows);
predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: rows) = csp_table_int(x, array1d(rows));
%%% fzn_table_int_reif.mzn
predicate csp_table_int_reif(array[int] of var int: x, array[int] of int: rows, var bool: holds);
predicate fzn_table_int_reif(array[int] of var int: x, array[int, int] of int: rows, var bool: holds) =
  csp_table_int_reif(x, array1d(rows), holds);
%%% fzn_table_bool.mzn
predicate csp_table_bool(array[int] of var bool: x, array[int] of bool: rows);
predicate fzn_table_bool(array[int] of var bool: x, array[int, int] of bool: rows) = csp_table_bool(x, array1d(rows));
%%% fzn_table_bool_reif.mzn
predicate csp_table_bool_reif(array[int] of var bool: x, array[int] of bool: rows, var bool: holds);
predicate fzn_table_bool_reif(array[int] of var bool: x, array[int, int] of bool: rows, var bool: holds) =
  csp_table_bool_reif(x, array1d(rows), holds);
%%% fzn_cumulative.mzn
predicate fzn_cumulative(array[int] of var int: start, array[int] of var int: duration, array[int] of var int: demand, var int: capacity);
%%% fzn_disjunctive.mzn
predicate fzn_disjunctive(array[int] of var int: start, array[int] of var int: duration);
%%% fzn_count_eq.mzn
predicate fzn_count_eq(array[int] of var int: x, var int: value, var int: times);
%%% fzn_increasing_int.mzn
predicate fzn_increasing_int(array[int] of var int: x);
%%% fzn_increasing_bool.mzn
predicate fzn_increasing_bool(array[int] of var bool: x);
%%% fzn_lex_less_int.mzn
predicate fzn_lex_less_int(array[int] of var int: x, array[int] of var int: y);
%%% fzn_lex_less_bool.mzn
predicate fzn_lex_less_bool(array[int] of var bool: x, array[int] of var bool: y);
%%% fzn_count_leq.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_leq(array[int] of var int: x, var int: value, var int: bound) =
  let { var 0..length(x): times } in fzn_count_eq(x, value, times) /\ bound <= times;
%%% fzn_count_lt.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_lt(array[int] of var int: x, var int: value, var int: bound) =
  let { var 0..length(x): times } in fzn_count_eq(x, value, times) /\ bound < times;
%%% fzn_count_geq.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_geq(array[int] of var int: x, var int: value, var int: bound) =
  let { var 0..length(x): times } in fzn_count_eq(x, value, times) /\ bound >= times;
%%% fzn_count_gt.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_gt(array[int] of var int: x, var int: value, var int: bound) =
  let { var 0..length(x): times } in fzn_count_eq(x, value, times) /\ bound > times;
%%% fzn_count_neq.mzn
include "fzn_count_eq.mzn";
predicate fzn_count_neq(array[int] of var int: x, var int: value, var int: bound) =
  let { var 0..length(x): times } in fzn_count_eq(x, value, times) /\ bound != times;
