package dev.csp.internal.model;

/**
 * The methods of a class with lists, as one thread calls them on plans that may lack objects. The
 * lists of all its variables are numbered in one row, and so are their objects. The caller's arrays
 * are not copied.
 */
public interface ListMethods {
  /** The result of a method that gives false, or throws. */
  long FAILS = Long.MIN_VALUE;

  int count();

  boolean isObjective(int method);

  /** The cost of a plan, given the result of each method. */
  long costOf(long[] results);

  /** What one more of a method's value adds to the cost. */
  long factorOf(int method);

  /** Changes a list of the plan. */
  void set(int list, int[] objects, int length);

  /** Changes the plan's variables that are no lists, given a value for each of the model's. */
  void setOthers(long[] values);

  /** The result for the plan. */
  long call(int method);

  /** The result for a plan that has one list, and either no others or empty ones. */
  long callOn(int method, int list, int[] objects, int length, boolean isAlone);
}
