package dev.csp.internal.lift.standin;

import org.jspecify.annotations.Nullable;

/** Stands in for ArrayDeque and LinkedList. */
final class GuardedQueue extends GuardedList {
  GuardedQueue() {}

  GuardedQueue(Object source) {
    super(source);
  }

  boolean offer(Object element) {
    return add(element);
  }

  boolean offerLast(Object element) {
    return add(element);
  }

  boolean offerFirst(Object element) {
    addFirst(element);
    return true;
  }

  void push(Object element) {
    addFirst(element);
  }

  Object pop() {
    return removeFirst();
  }

  Object remove() {
    return removeFirst();
  }

  Object element() {
    return getFirst();
  }

  @Nullable Object poll() {
    return pollFirst();
  }

  @Nullable Object pollFirst() {
    return isEmpty() ? null : remove(0);
  }

  @Nullable Object pollLast() {
    return isEmpty() ? null : remove(size() - 1);
  }

  @Nullable Object peek() {
    return peekFirst();
  }

  @Nullable Object peekFirst() {
    return isEmpty() ? null : get(0);
  }

  @Nullable Object peekLast() {
    return isEmpty() ? null : get(size() - 1);
  }
}
