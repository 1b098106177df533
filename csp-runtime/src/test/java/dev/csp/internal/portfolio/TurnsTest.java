package dev.csp.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private enum Taker {
    FIRST,
    SECOND
  }

  private final Turns<Taker> turns = new Turns<>(Taker.FIRST, 10);
  private long work;

  /** The work that each gets in some turns, of which the second's overrun by a factor. */
  private Map<Taker, Long> workIn(int count, double secondShare, int overrun) {
    Map<Taker, Long> done = new EnumMap<>(Map.of(Taker.FIRST, 0L, Taker.SECOND, 0L));
    for (int turn = 0; turn < count; turn++) {
      long length = turns.current() == Taker.SECOND ? 10L * overrun : 10;
      done.merge(turns.current(), length, Long::sum);
      work += length;
      assertThat(turns.isOver(work)).isTrue();
      turns.deal(taker -> taker == Taker.FIRST ? 1 : secondShare, work, 10);
    }
    return done;
  }

  @Test
  void workFollowsTheSharesEvenIfTurnsOverrun() {
    Map<Taker, Long> done = workIn(1000, 3, 6);

    assertThat((double) done.get(Taker.SECOND) / (double) done.get(Taker.FIRST))
        .isBetween(2.9, 3.1);
  }

  @Test
  void takerWithoutAShareSavesNoneUp() {
    assertThat(workIn(100, 0, 1)).containsEntry(Taker.SECOND, 0L);
    assertThat(workIn(20, 1, 1).get(Taker.SECOND)).isBetween(90L, 110L);
  }
}
