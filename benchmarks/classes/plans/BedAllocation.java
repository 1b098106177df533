package plans;

import dev.csp.annotations.*;
import java.time.*;
import java.time.temporal.ChronoUnit;
import java.util.*;
import java.util.stream.*;

/** 80 stays in 24 beds over three weeks. A stay may be left without a bed, at a price. */
public class BedAllocation {
  static final int SCALE = Integer.getInteger("scale", 1);

  public enum Gender {
    FEMALE,
    MALE
  }

  public record Bed(String room, String department, Set<String> equipment) {}

  public record Stay(
      String patient,
      Gender gender,
      LocalDate arrival,
      LocalDate departure,
      String department,
      Set<String> needs) {
    int nights() {
      return (int) ChronoUnit.DAYS.between(arrival, departure);
    }

    boolean overlaps(Stay other) {
      return arrival.isBefore(other.departure) && other.arrival.isBefore(departure);
    }
  }

  static final int NONE = -1;

  @Param List<Bed> beds = demoBeds();
  @Param List<Stay> stays = demoStays();

  @Var(size = "stays.size()")
  @Domain("NONE..beds.size()-1")
  int[] bed;

  @Constraint
  boolean bedsAndRoomsAreSharedProperly() {
    for (int i = 0; i < stays.size(); i++) {
      if (bed[i] == NONE) continue;
      for (int j = i + 1; j < stays.size(); j++) {
        if (bed[j] == NONE || !stays.get(i).overlaps(stays.get(j))) continue;
        if (bed[i] == bed[j]) return false;
        boolean sameRoom = beds.get(bed[i]).room().equals(beds.get(bed[j]).room());
        if (sameRoom && stays.get(i).gender() != stays.get(j).gender()) return false;
      }
    }
    return true;
  }

  @Constraint
  boolean equipmentIsThere() {
    int i = 0;
    for (Stay stay : stays) {
      if (bed[i] != NONE && !beds.get(bed[i]).equipment().containsAll(stay.needs())) return false;
      i++;
    }
    return true;
  }

  @Minimize
  int penalty() {
    int total = 0;
    for (int i = 0; i < stays.size(); i++) {
      Stay stay = stays.get(i);
      if (bed[i] == NONE) {
        total += 100 * stay.nights();
      } else if (!beds.get(bed[i]).department().equals(stay.department())) {
        total += 10 * stay.nights();
      }
    }
    return total;
  }

  static List<Bed> demoBeds() {
    return IntStream.range(0, 24 * SCALE)
        .mapToObj(
            b ->
                new Bed(
                    "Room " + b / 2,
                    "Ward " + b / (8 * SCALE),
                    b / 2 % 2 == 0 ? Set.of("oxygen", "telemetry") : Set.<String>of()))
        .toList();
  }

  static List<Stay> demoStays() {
    Random random = new Random(8);
    return IntStream.range(0, 80 * SCALE)
        .mapToObj(
            i -> {
              LocalDate arrival = LocalDate.of(2025, 5, 1).plusDays(random.nextInt(16));
              return new Stay(
                  "Patient " + i,
                  Gender.values()[random.nextInt(2)],
                  arrival,
                  arrival.plusDays(1 + random.nextInt(7)),
                  "Ward " + random.nextInt(3),
                  random.nextInt(3) == 0 ? Set.of("oxygen") : Set.<String>of());
            })
        .toList();
  }
}
