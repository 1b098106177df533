package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each exam a morning or an afternoon. It is written with collectors and maps. */
class ExamWeek {
  record Exam(String course, Set<Integer> students) {}

  record Period(LocalDate day, boolean isMorning) {}

  @Param List<Exam> exams = sampleExams();

  @Param
  List<Period> periods =
      IntStream.range(0, 10)
          .mapToObj(i -> new Period(LocalDate.of(2027, 1, 11).plusDays(i / 2), i % 2 == 0))
          .toList();

  @Param int seats = 30;

  @Var(size = "exams.size()")
  @Domain("0..periods.size() - 1")
  int[] period;

  @Constraint
  boolean hallIsLargeEnough() {
    return sittings().stream()
        .allMatch(
            sitting -> sitting.stream().mapToInt(exam -> exam.students().size()).sum() <= seats);
  }

  @Constraint
  boolean nobodySitsTwoAtOnce() {
    for (List<Exam> sitting : sittings()) {
      Set<Integer> seated = new HashSet<>();
      if (!sitting.stream().flatMap(exam -> exam.students().stream()).allMatch(seated::add)) {
        return false;
      }
    }
    return true;
  }

  @Minimize
  long doubleDays() {
    Map<Integer, Map<LocalDate, Integer>> load = new HashMap<>();
    for (int exam = 0; exam < exams.size(); exam++) {
      LocalDate day = periods.get(period[exam]).day();
      for (int student : exams.get(exam).students()) {
        load.computeIfAbsent(student, unused -> new HashMap<>()).merge(day, 1, Integer::sum);
      }
    }
    return load.values().stream()
        .flatMap(days -> days.values().stream())
        .filter(count -> count > 1)
        .count();
  }

  private Collection<List<Exam>> sittings() {
    return IntStream.range(0, exams.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                exam -> periods.get(period[exam]),
                Collectors.mapping(exams::get, Collectors.toList())))
        .values();
  }

  private static List<Exam> sampleExams() {
    Random random = new Random(1);
    return IntStream.range(0, 20)
        .mapToObj(
            i ->
                new Exam("course " + i, random.ints(8, 0, 150).boxed().collect(Collectors.toSet())))
        .toList();
  }
}
