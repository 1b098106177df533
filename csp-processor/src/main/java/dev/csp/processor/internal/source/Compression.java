package dev.csp.processor.internal.source;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways in which a file may be packed, which show in its first bytes. */
enum Compression {
  GZIP(0x1F, 0x8B),
  ZIP('P', 'K', 3, 4),
  BZIP2('B', 'Z', 'h', -1, '1', 'A', 'Y'),
  XZ(0xFD, '7', 'z', 'X', 'Z'),
  ZSTD(0x28, 0xB5, 0x2F, 0xFD);

  /** A negative number stands for any byte. */
  @SuppressWarnings("ImmutableEnumChecker") // Never changed.
  private final int[] signature;

  Compression(int... signature) {
    this.signature = signature;
  }

  /** Null for a file that is not packed. */
  static @Nullable Compression of(byte[] start) {
    return Stream.of(values()).filter(each -> each.begins(start)).findFirst().orElse(null);
  }

  private boolean begins(byte[] start) {
    return start.length >= signature.length
        && IntStream.range(0, signature.length)
            .allMatch(i -> signature[i] < 0 || signature[i] == (start[i] & 0xFF));
  }
}
