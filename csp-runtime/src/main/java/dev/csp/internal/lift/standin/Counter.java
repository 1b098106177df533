package dev.csp.internal.lift.standin;

import java.util.concurrent.atomic.AtomicInteger;

/** Stands in for AtomicInteger, AtomicLong and LongAdder. */
@SuppressWarnings("EqualsIncompatibleType") // The class is the one that is stood in for.
final class Counter {
  private long value;

  Counter() {}

  Counter(Object source) {
    value = ((Number) source).longValue();
  }

  long get() {
    return value;
  }

  long sum() {
    return value;
  }

  long longValue() {
    return value;
  }

  int intValue() {
    return (int) value;
  }

  void set(long replacement) {
    value = getClass().equals(AtomicInteger.class) ? (int) replacement : replacement;
  }

  void add(long amount) {
    set(value + amount);
  }

  void increment() {
    add(1);
  }

  long addAndGet(long amount) {
    add(amount);
    return value;
  }

  long incrementAndGet() {
    return addAndGet(1);
  }

  long decrementAndGet() {
    return addAndGet(-1);
  }

  long getAndSet(long replacement) {
    long before = value;
    set(replacement);
    return before;
  }

  long getAndAdd(long amount) {
    return getAndSet(value + amount);
  }

  long getAndIncrement() {
    return getAndAdd(1);
  }

  long getAndDecrement() {
    return getAndAdd(-1);
  }

  long updateAndGet(Object function) {
    set(((Number) Unknowns.apply(function, value)).longValue());
    return value;
  }

  long accumulateAndGet(long operand, Object function) {
    set(((Number) Unknowns.apply(function, value, operand)).longValue());
    return value;
  }
}
