package plans;

import dev.csp.annotations.*;
import java.util.*;
import java.util.stream.*;

/** 60 proposals for 10 timeslots and 5 rooms. Each talk is optional. */
public class Conference {
  static final int SCALE = Integer.getInteger("scale", 1);

  public record Talk(
      String title,
      String track,
      List<String> speakers,
      int audience,
      int rating,
      Optional<Integer> prerequisite) {}

  public record Room(String name, int seats) {}

  @Param int timeslots = 10 * SCALE;

  @Param
  List<Room> rooms =
      List.of(
          new Room("Main", 400),
          new Room("A", 200),
          new Room("B", 200),
          new Room("C", 100),
          new Room("D", 80));

  @Param List<Talk> talks = demoTalks();
  @Param double trackClashWeight = 2.5;

  @Var(size = "talks.size()")
  boolean[] accepted;

  @Var(size = "talks.size()")
  @Domain("0..timeslots-1")
  int[] slot;

  @Var(size = "talks.size()")
  @Domain("0..rooms.size()-1")
  int[] room;

  boolean together(int a, int b) {
    return accepted[a] && accepted[b] && slot[a] == slot[b];
  }

  @Constraint
  boolean oneTalkPerRoom() {
    boolean[][] taken = new boolean[timeslots][rooms.size()];
    for (int t = 0; t < talks.size(); t++) {
      if (!accepted[t]) continue;
      if (taken[slot[t]][room[t]]) return false;
      taken[slot[t]][room[t]] = true;
    }
    return true;
  }

  @Constraint
  boolean speakersAreInOnePlace() {
    for (int a = 0; a < talks.size(); a++)
      for (int b = 0; b < a; b++)
        if (!Collections.disjoint(talks.get(a).speakers(), talks.get(b).speakers())
            && together(a, b)) return false;
    return true;
  }

  @Constraint
  boolean audiencesFit() {
    for (int t = 0; t < talks.size(); t++)
      if (accepted[t] && rooms.get(room[t]).seats() < talks.get(t).audience()) return false;
    return true;
  }

  @Constraint
  boolean prerequisitesComeFirst() {
    for (int t = 0; t < talks.size(); t++) {
      var before = talks.get(t).prerequisite();
      if (before.isEmpty() || !accepted[t]) continue;
      int p = before.get();
      if (!accepted[p] || slot[p] >= slot[t]) return false;
    }
    return true;
  }

  @Maximize
  int score() {
    double score = 0;
    for (int a = 0; a < talks.size(); a++) {
      if (accepted[a]) score += talks.get(a).rating();
      for (int b = 0; b < a; b++)
        if (talks.get(a).track().equals(talks.get(b).track()) && together(a, b))
          score -= trackClashWeight;
    }
    return (int) Math.round(score);
  }

  static List<Talk> demoTalks() {
    Random random = new Random(9);
    return IntStream.range(0, 60 * SCALE)
        .mapToObj(
            t ->
                new Talk(
                    "Talk " + t,
                    "Track " + random.nextInt(6),
                    random
                        .ints(1 + random.nextInt(2), 0, 35 * SCALE)
                        .distinct()
                        .mapToObj(s -> "Speaker " + s)
                        .toList(),
                    20 + random.nextInt(random.nextInt(4) == 0 ? 350 : 140),
                    1 + random.nextInt(10),
                    t > 0 && random.nextInt(6) == 0
                        ? Optional.of(random.nextInt(t))
                        : Optional.<Integer>empty()))
        .toList();
  }
}
