package dev.csp.internal.local.lists;

import dev.csp.internal.model.ListMethods;

/** Calls the methods on a plan and on single lists, and counts the work. */
final class Calls {
  // About what a call takes, and each list and object that it sees, in nanoseconds.
  private static final int CALL_WORK = 60;
  private static final int LIST_WORK = 20;
  private static final int OBJECT_WORK = 20;

  final ListMethods methods;
  final ListPlan plan;
  long work;

  private final int[] pair = new int[2];

  Calls(ListMethods methods, ListPlan plan) {
    this.methods = methods;
    this.plan = plan;
  }

  long onPlan(int method) {
    work +=
        CALL_WORK
            + (long) LIST_WORK * plan.lists.length
            + (long) OBJECT_WORK * (plan.listOf.length - plan.absentCount);
    return methods.call(method);
  }

  long onList(int method, boolean isAlone, int list, int[] objects, int length) {
    work +=
        CALL_WORK
            + (isAlone ? 0 : (long) LIST_WORK * plan.lists.length)
            + (long) OBJECT_WORK * length;
    return methods.callOn(method, list, objects, length, isAlone);
  }

  /** On the first list that may have them, with the first none, one or two of two objects. */
  long onFew(int method, boolean isAlone, int first, int second, int length) {
    return onFew(method, isAlone, plan.groupOf[first].firstList(), first, second, length);
  }

  long onFew(int method, boolean isAlone, int list, int first, int second, int length) {
    pair[0] = first;
    pair[1] = second;
    return onList(method, isAlone, list, pair, length);
  }
}
