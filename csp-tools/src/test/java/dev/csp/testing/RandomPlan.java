package dev.csp.testing;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes small classes with entities, nulls, lists and levels, whose rules are drawn at random.
 * Each can list its own plans.
 */
public final class RandomPlan {
  /** What such a class offers a test. */
  public interface Plan {
    /** Gives its variables each combination of values in turn. */
    void forEach(Runnable visitor);

    /** The value of each level; null if it breaks a rule. */
    List<Long> rate();

    String text();
  }

  /** The kinds of variable that a class has. */
  public enum Kind {
    ENTITIES,
    LISTS,
    LISTS_IN_ENTITIES,
    ONE_LIST_AND_ENTITIES
  }

  private static final String TASKS =
      """
      record Room(String name, int seats) {}
      static class Task {
        final int size;
        final Set<Room> allowed;
        @Var @Domain(of = "allowed", orNull = true) private Room room;
        @Var @Domain("0..Math.min(size, last)") int start;
        Task(int size, Room... allowed) { this.size = size; this.allowed = Set.of(allowed); }
        int seats() { return room == null ? 0 : room.seats(); }
      }
      record Course(List<Task> tasks) {}
      @Param int last = 2;
      final Room small = new Room("small", #), large = new Room("large", 5);
      @Param List<Course> courses = List.of(new Course(List.of(new Task(1, small, large), new Task(#, large))), new Course(List.of(new Task(0, small, large))));
      List<Task> tasks() { return courses.stream().flatMap(course -> course.tasks().stream()).toList(); }
      Task task(int i) { return tasks().get(i % 3); }
      void eachTask(int i, Runnable visitor) {
        if (i == 3) { visitor.run(); return; }
        List<Room> rooms = new ArrayList<>(task(i).allowed);
        rooms.add(null);
        for (Room room : rooms) for (int start = 0; start <= Math.min(task(i).size, last); start++) {
          task(i).room = room;
          task(i).start = start;
          eachTask(i + 1, visitor);
        }
      }
      String taskText() { return tasks().stream().map(task -> task.room + "@" + task.start).toList().toString(); }
      """;

  private static final String JOBS =
      """
      record Job(int place, int weight) {}
      @Param List<Job> jobs = List.of(new Job(0, #), new Job(4, #), new Job(7, #), new Job(9, #));
      void eachJob(int i, Runnable visitor) {
        if (i == jobs.size()) { visitor.run(); return; }
        for (List<Job> list : all()) for (int place = 0; place <= list.size(); place++) {
          list.add(place, jobs.get(i));
          eachJob(i + 1, visitor);
          list.remove(place);
        }
      }
      static int load(List<Job> list) { int load = 0; for (Job job : list) load += job.weight(); return load; }
      static int way(List<Job> list) { int at = 3, way = 0; for (Job job : list) { way += Math.abs(job.place() - at); at = job.place(); } return way; }
      Job job(int i) { return jobs.get(i % 4); }
      List<Job> list(int i) { return all().get(i % all().size()); }
      """;

  private static final List<String> TASK_RULES =
      List.of(
          "return task(#).room != task(#).room || task(#).start < #;",
          "for (Task task : tasks()) if (task.room != null && task.room.seats() < task.size) return false; return true;",
          "return tasks().stream().filter(task -> task.room == null).count() <= #;",
          "Set<List<Object>> seen = new HashSet<>(); for (Task task : tasks()) if (task.room != null && !seen.add(List.of(task.room, task.start))) return false; return true;",
          "return !small.equals(task(#).room) || task(#).start > 0;");
  private static final List<String> TASK_COSTS =
      List.of(
          "return tasks().stream().mapToInt(Task::seats).sum();",
          "return (int) tasks().stream().filter(task -> task.room == null).count();",
          "return Math.abs(task(#).start - task(#).seats());",
          "return (int) tasks().stream().map(task -> task.room).filter(Objects::nonNull).distinct().count();");
  private static final List<String> JOB_RULES =
      List.of(
          "for (List<Job> list : all()) if (load(list) > 3 + 2 * #) return false; return true;",
          "return list(#).isEmpty() || list(0).size() != #;",
          "return list(#).indexOf(job(#)) <= list(#).indexOf(job(#));",
          "return list(#).get(0) != job(#);",
          "return all().stream().anyMatch(list -> list.contains(job(#)) && !list.contains(job(#))) || way(list(0)) < 14;",
          "for (List<Job> list : all()) for (int i = 1; i < list.size(); i++) if (list.get(i).place() < list.get(i - 1).place() - 2 * #) return false; return true;");
  private static final List<String> JOB_COSTS =
      List.of(
          "int total = 0; for (List<Job> list : all()) total += way(list); return total;",
          "int most = 0; for (List<Job> list : all()) most = Math.max(most, load(list)); return most;",
          "return (int) all().stream().filter(list -> !list.isEmpty()).count();",
          "return list(#).stream().limit(2).mapToInt(Job::place).sum();",
          "int total = 0; for (List<Job> list : all()) { int time = 0; for (Job job : list) { time += job.weight(); total += time; } } return total;");

  private RandomPlan() {}

  public static String write(String name, Kind kind, Random random) {
    boolean hasTasks = kind == Kind.ENTITIES || kind == Kind.ONE_LIST_AND_ENTITIES;
    boolean hasJobs = kind != Kind.ENTITIES;
    StringBuilder text =
        new StringBuilder(
            "public class " + name + " implements " + Plan.class.getCanonicalName() + " {\n");
    text.append(hasTasks ? TASKS : "").append(hasJobs ? JOBS : "").append(variablesOf(kind));
    List<String> rules =
        Stream.concat(
                hasTasks ? TASK_RULES.stream() : Stream.of(),
                hasJobs ? JOB_RULES.stream() : Stream.of())
            .toList();
    List<String> costs =
        Stream.concat(
                hasTasks ? TASK_COSTS.stream() : Stream.of(),
                hasJobs ? JOB_COSTS.stream() : Stream.of())
            .toList();
    for (int rule = 0; rule < 2; rule++) {
      text.append(
          "@Constraint boolean rule%d() { %s }\n"
              .formatted(rule, rules.get(random.nextInt(rules.size()))));
    }
    Map<Integer, String> levels = new TreeMap<>();
    for (int cost = 0; cost < 3; cost++) {
      int level = random.nextInt(3);
      int weight = random.nextInt(1, 4);
      boolean maximizes = random.nextInt(3) == 0;
      text.append(
          "@%s(level = %d, weight = %d) int cost%d() { %s }\n"
              .formatted(
                  maximizes ? "Maximize" : "Minimize",
                  level,
                  weight,
                  cost,
                  costs.get(random.nextInt(costs.size()))));
      levels.merge(
          level,
          "%s %dL * cost%d()".formatted(maximizes ? "-" : "+", weight, cost),
          String::concat);
    }
    text.append(
        "public List<Long> rate() { try { return rule0() && rule1() ? List.of(%s) : null; } catch (IndexOutOfBoundsException e) { return null; } }\n}"
            .formatted(String.join(", ", levels.values())));
    return Classes.IMPORTS
        + Pattern.compile("#").matcher(text).replaceAll(sign -> "" + random.nextInt(4));
  }

  private static String variablesOf(Kind kind) {
    return switch (kind) {
      case ENTITIES ->
          """
          public void forEach(Runnable visitor) { eachTask(0, visitor); }
          public String text() { return taskText(); }
          """;
      case LISTS ->
          """
          @Var(size = "3") @Domain(of = "jobs") List<List<Job>> queues;
          List<List<Job>> all() { return queues; }
          public void forEach(Runnable visitor) { queues = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()); eachJob(0, visitor); }
          public String text() { return queues.toString(); }
          """;
      case LISTS_IN_ENTITIES ->
          """
          static class Worker { @Var @Domain(of = "jobs") List<Job> queue = new ArrayList<>(); }
          @Param List<Worker> workers = List.of(new Worker(), new Worker());
          List<List<Job>> all() { return workers.stream().map(worker -> worker.queue).toList(); }
          public void forEach(Runnable visitor) { eachJob(0, visitor); }
          public String text() { return all().toString(); }
          """;
      case ONE_LIST_AND_ENTITIES ->
          """
          @Var @Domain(of = "jobs") List<Job> order = new ArrayList<>();
          List<List<Job>> all() { return List.of(order); }
          public void forEach(Runnable visitor) { eachTask(0, () -> eachJob(0, visitor)); }
          public String text() { return order + taskText(); }
          """;
    };
  }
}
