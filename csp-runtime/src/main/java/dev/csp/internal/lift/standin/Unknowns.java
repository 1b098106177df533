package dev.csp.internal.lift.standin;

import java.util.Collection;

/** What a stand-in can ask of the lifter. */
public final class Unknowns {
  private Unknowns() {}

  /** Calls any functional object, with its arguments and its result boxed. */
  static native Object apply(Object function);

  static native Object apply(Object function, Object argument);

  static native Object apply(Object function, Object first, Object second);

  static native boolean test(Object predicate, Object argument);

  /** Whether a value is the same for all assignments that take the current path. */
  static native boolean isKnown(long value);

  static native boolean isKnown(boolean value);

  /** Whether a double is a multiple of a power of two that sums do not round. */
  static native boolean isExact(double value);

  /** A known bound on a value. */
  static native long lowest(long value);

  static native long highest(long value);

  /** A value that will not be read. Where paths meet, any other takes its place. */
  static native Object unset();

  static native int unsetInt();

  /**
   * The elements of a collection of the JVM, in one array for all calls. Nobody may write to it.
   */
  static native Object[] elementsOf(Collection<?> collection);

  /** An array that has room for any index. */
  static native <A> A growing(Class<A> type);

  /** Runs a step whose writes hold on all paths, whichever is running. It must not branch. */
  static native void onEveryPath(Runnable step);

  /** Applies a function to a key, and gives one object for all calls if it can: see Sharing. */
  static native Object share(Object entry, Object function, Object key);

  static native void unshare(Object entry);

  /** Gives up on the method. */
  static native RuntimeException unsupported(String reason);
}
