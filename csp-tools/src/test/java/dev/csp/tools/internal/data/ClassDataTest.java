package dev.csp.tools.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Source;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassDataTest {
  enum Skill {
    FIRST_AID,
    NIGHT
  }

  record Nurse(
      String name, int maxShifts, boolean senior, Set<Skill> skills, Optional<LocalDate> leaves) {
    Nurse {
      if (maxShifts < 0) {
        throw new IllegalArgumentException("no negative shifts");
      }
    }
  }

  static class Task {
    String id;
    Nurse owner;
    List<Task> after = List.of();
    double hours = 1;
  }

  static class Model {
    List<Nurse> nurses;
    Task[] tasks;
    Map<DayOfWeek, Integer> demand;
    Map<String, Map<DayOfWeek, Long>> wishes;
    Map<String, Nurse> byBadge;
    int[][] ragged;
    int[] sizes;
    List<LocalTime> starts;
    LocalDateTime opens;
    Duration rest;
    EnumSet<Skill> needed;
    String code;
  }

  private static final String NURSES =
      "Name;Max shifts;Senior;Skills;Leaves\nKim;5;x;first aid, Night;2027-03-31\nLee;3,0;;;\n";
  private static final Nurse KIM =
      new Nurse(
          "Kim",
          5,
          true,
          Set.of(Skill.FIRST_AID, Skill.NIGHT),
          Optional.of(LocalDate.of(2027, 3, 31)));
  private static final Nurse LEE = new Nurse("Lee", 3, false, Set.of(), Optional.empty());

  private final List<String> warnings = new ArrayList<>();

  private Map<String, Object> bind(String... files) {
    List<Input> inputs = new ArrayList<>();
    for (String file : files) {
      String[] parts = file.matches("(?s)\\w+=.*") ? file.split("=", 2) : new String[] {null, file};
      inputs.add(new Input(parts[0], new Source("file" + (inputs.size() + 1), parts[1]), false));
    }
    Set<String> names =
        Stream.of(Model.class.getDeclaredFields())
            .map(field -> field.getName())
            .collect(Collectors.toSet());
    return ClassData.bind(inputs, Model.class, names, warnings::add);
  }

  @Test
  void tableAndJsonGiveTheSameRecords() {
    String json =
        """
        {"nurses": [{"name": "Kim", "maxShifts": 5, "senior": true, "skills": ["NIGHT", "FIRST_AID"], "leaves": "2027-03-31"},
                    {"name": "Lee", "maxShifts": 3, "senior": false}]}""";

    assertThat(bind("nurses=" + NURSES))
        .isEqualTo(bind(json))
        .containsEntry("nurses", List.of(KIM, LEE));
    assertThat(warnings).isEmpty();
  }

  @Test
  void nameInACellIsTheVeryObjectOfAnotherTable() {
    Map<String, Object> data =
        bind(
            "id,owner,after,hours\nwash,Lee,dry,\ndry,Kim,\"wash, dry\",2.5\n", "nurses=" + NURSES);
    List<?> tasks = (List<?>) data.get("tasks");
    Task wash = (Task) tasks.get(0);
    Task dry = (Task) tasks.get(1);

    assertThat(wash.owner).isSameAs(((List<?>) data.get("nurses")).get(1));
    assertThat(wash.after).containsExactly(dry);
    assertThat(dry.after).containsExactly(wash, dry);
    assertThat(List.of(wash.hours, dry.hours)).containsExactly(1.0, 2.5);
  }

  @Test
  void mapsComeFromPairsMatricesAndTables() {
    assertThat(
            bind(
                "demand=day,people\nMon,2\ntuesday,3\n",
                "wishes=,Mon,Tue\nKim,1,\nLee,,2\n",
                "byBadge=badge,name,maxShifts,senior\nb7,Lee,3,no\n"))
        .isEqualTo(
            Map.of(
                "demand", Map.of(DayOfWeek.MONDAY, 2, DayOfWeek.TUESDAY, 3),
                "wishes",
                    Map.of(
                        "Kim", Map.of(DayOfWeek.MONDAY, 1L), "Lee", Map.of(DayOfWeek.TUESDAY, 2L)),
                "byBadge", Map.of("b7", LEE)));
  }

  @Test
  void arraysMayBeRaggedAndColumnsMayBeParameters() {
    assertThat(bind("ragged=1,2,3\n4\n5,6\n", "sizes,starts,code\n7,8:30,007\n9,14:00,\n"))
        .isEqualTo(
            Map.of(
                "ragged", List.of(List.of(1, 2, 3), List.of(4), List.of(5, 6)),
                "sizes", List.of(7, 9),
                "starts", List.of(LocalTime.of(8, 30), LocalTime.of(14, 0)),
                "code", "007"));
  }

  @Test
  void timesAreReadAsSpreadsheetsWriteThem() {
    assertThat(
            bind("{\"opens\": \"2027-03-31 8:30\", \"rest\": \"1h30m\", \"needed\": [\"night\"]}"))
        .isEqualTo(
            Map.of(
                "opens",
                LocalDateTime.of(2027, 3, 31, 8, 30),
                "rest",
                Duration.ofMinutes(90),
                "needed",
                EnumSet.of(Skill.NIGHT)));
  }

  @Test
  void unusedColumnGetsOneWarning() {
    bind("nurses=name,maxShifts,senior,skills,leaves,phone\nKim,1,no,,,1\nLee,1,no,,,2\n");

    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("file1:1:37: warning", "Nurse has no field for 'phone'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "nurses=name,maxShifts,senior/Kim,,no § row 2, column 'maxShifts': a value of the type int is missing",
        "nurses=name,senior/Kim,no § this Nurse has no value for 'maxShifts'",
        "nurses=name,maxShifts,senior/Kim,-1,no § row 2, column 'name': the constructor of Nurse throws java.lang.IllegalArgumentException: no negative shifts",
        "nurses=name,maxShifts,senior,leaves/Kim,1,no,01.02.2027 § column 'leaves': expected a date such as 2027-03-31",
        "nurses=name,maxShifts,senior,skills/Kim,1,no,nigth § did you mean 'NIGHT'?",
        "id,owner/wash,Kmi § row 2, column 'owner': no Nurse is called 'Kmi'; did you mean 'Kim'?",
        "demand=Mon,1/Monday,2 § row 2, column 1: 'Monday' is given twice",
        "name,senior/Kim,no § write NAME=FILE with one of",
        "{\"sizes\": [1, 9999999999]} § file2:1:15: error: expected a whole number that fits",
      })
  void mistakeIsNamedWithItsPlace(String file, String message) {
    assertThatThrownBy(() -> bind("nurses=" + NURSES, file.replace('/', '\n')))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
