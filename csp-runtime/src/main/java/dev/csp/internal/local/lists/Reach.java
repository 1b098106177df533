package dev.csp.internal.local.lists;

/** How much of a plan a method has to be called on, from the least to the most. */
enum Reach {
  /** A cost that adds up over each object and the one after it, so it is called only on pairs. */
  ARCS,
  /** It holds or adds up list by list, and can be shown one list as if there were no others. */
  LIST,
  /** The same, but it needs the other lists to be there, if empty. */
  LIST_IN_PLACE,
  /** The whole plan, which may lack objects. */
  PLAN,
  /** Only a plan that has all objects. */
  COMPLETE_PLAN;

  boolean isOfLists() {
    return this == LIST || this == LIST_IN_PLACE;
  }
}
