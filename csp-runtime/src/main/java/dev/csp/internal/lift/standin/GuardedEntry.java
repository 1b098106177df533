package dev.csp.internal.lift.standin;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The place of one key in a map, whether the map has that key or not. */
final class GuardedEntry implements Map.Entry<Object, @Nullable Object> {
  final Object key;

  /** Null while it is absent. */
  @Nullable Object value;

  boolean isPresent;

  GuardedEntry(Object key) {
    this.key = key;
  }

  @Override
  public Object getKey() {
    return key;
  }

  @Override
  public @Nullable Object getValue() {
    return value;
  }

  @Override
  public @Nullable Object setValue(@Nullable Object replacement) {
    Object before = value;
    value = replacement;
    return before;
  }

  /** As the compute methods do, it takes null for a removal. */
  @Nullable Object update(@Nullable Object replacement) {
    if (replacement == null) {
      Unknowns.unshare(this);
    }
    value = replacement;
    isPresent = replacement != null;
    return replacement;
  }

  @Nullable Object merge(Object given, Object function) {
    return update(value == null ? given : Unknowns.apply(function, value, given));
  }

  @SuppressWarnings("NullAway") // A map passes null for an absent value.
  @Nullable Object compute(Object function) {
    return update(Unknowns.apply(function, key, value));
  }

  @Nullable Object computeIfPresent(Object function) {
    return value == null ? null : compute(function);
  }

  @Nullable Object computeIfAbsent(Object function) {
    if (value == null) {
      value = Unknowns.share(this, function, key);
      isPresent |= value != null;
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(key, entry.getKey())
        && Objects.equals(value, entry.getValue());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(value);
  }
}
