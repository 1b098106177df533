package dev.csp.internal.local.lists;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.model.ListMethods;
import dev.csp.internal.model.SharedLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Some lists, and the objects that are in none. The changes since the last commit can be undone.
 * The lists of all variables are numbered in one row, and so are their objects.
 */
final class ListPlan {
  static final int ABSENT = -1;

  /** The lists and the objects of one variable. */
  record Group(SharedLists variable, int firstList, int firstObject) {
    int anyList(SplittableRandom random) {
      return firstList + random.nextInt(variable.listCount());
    }

    int anyObject(SplittableRandom random) {
      return firstObject + random.nextInt(variable.objectCount());
    }
  }

  final List<Group> groups = new ArrayList<>();
  final Group[] groupOf;
  final int[][] lists;
  final int[] sizes;
  final int[] listOf;

  /** For each object its place in its list, or among the absent ones. */
  final int[] placeOf;

  final int[] absent;
  int absentCount;

  /** For each list, how many of its first objects must stay, and whether it may have no others. */
  final int[] pinned;

  final boolean[] isClosed;

  /** The lists that have changed since the last commit. */
  final int[] touched;

  int touchedCount;

  private final ListMethods methods;
  private final int[][] saved;
  private final int[] savedSizes;

  /** All objects are absent at first. */
  ListPlan(List<SharedLists> variables, ListMethods methods) {
    this.methods = methods;
    int listCount = 0;
    List<Group> owners = new ArrayList<>();
    for (SharedLists variable : variables) {
      groups.add(new Group(variable, listCount, owners.size()));
      owners.addAll(Collections.nCopies(variable.objectCount(), groups.get(groups.size() - 1)));
      listCount += variable.listCount();
    }
    groupOf = owners.toArray(Group[]::new);
    lists = new int[listCount][0];
    saved = new int[listCount][0];
    sizes = new int[listCount];
    savedSizes = new int[listCount];
    pinned = new int[listCount];
    isClosed = new boolean[listCount];
    touched = new int[listCount];
    absentCount = groupOf.length;
    absent = IntStream.range(0, absentCount).toArray();
    placeOf = absent.clone();
    listOf = new int[absentCount];
    Arrays.fill(listOf, ABSENT);
    Arrays.fill(savedSizes, -1);
  }

  /** Whether an object is in a list, and may leave it. */
  boolean isMovable(int object) {
    return listOf[object] != ABSENT && placeOf[object] >= pinned[listOf[object]];
  }

  boolean hasRoomAt(int list, int place) {
    return place >= pinned[list] && !isClosed[list];
  }

  /** Puts some absent objects, from one index of an array up to another, at a place of a list. */
  void insert(int list, int place, int[] objects, int from, int to) {
    touch(list);
    int count = to - from;
    if (sizes[list] + count > lists[list].length) {
      lists[list] = Arrays.copyOf(lists[list], 2 * (sizes[list] + count));
    }
    System.arraycopy(lists[list], place, lists[list], place + count, sizes[list] - place);
    System.arraycopy(objects, from, lists[list], place, count);
    for (int i = place; i < place + count; i++) {
      int object = lists[list][i];
      int last = absent[--absentCount];
      absent[placeOf[object]] = last;
      placeOf[last] = placeOf[object];
      listOf[object] = list;
    }
    resize(list, count, place);
  }

  /**
   * Makes the objects from one place up to another absent. They are then the last absent ones, in
   * their order.
   */
  void remove(int list, int from, int to) {
    touch(list);
    for (int place = from; place < to; place++) {
      int object = lists[list][place];
      listOf[object] = ABSENT;
      placeOf[object] = absentCount;
      absent[absentCount++] = object;
    }
    System.arraycopy(lists[list], to, lists[list], from, sizes[list] - to);
    resize(list, from - to, from);
  }

  private void resize(int list, int change, int firstMoved) {
    sizes[list] += change;
    for (int place = firstMoved; place < sizes[list]; place++) {
      placeOf[lists[list][place]] = place;
    }
    show(list);
  }

  /** Has the methods see a list as it is. */
  void show(int list) {
    methods.set(list, lists[list], sizes[list]);
  }

  boolean isTouched(int list) {
    return savedSizes[list] >= 0;
  }

  private void touch(int list) {
    if (!isTouched(list)) {
      saved[list] = saved[list].length < sizes[list] ? new int[lists[list].length] : saved[list];
      System.arraycopy(lists[list], 0, saved[list], 0, sizes[list]);
      savedSizes[list] = sizes[list];
      touched[touchedCount++] = list;
    }
  }

  void commit() {
    while (touchedCount > 0) {
      savedSizes[touched[--touchedCount]] = -1;
    }
  }

  /** Each list keeps the start that it still has in common with what it was. */
  void undo() {
    for (int i = 0; i < touchedCount; i++) {
      int list = touched[i];
      int differs = Arrays.mismatch(lists[list], 0, sizes[list], saved[list], 0, savedSizes[list]);
      remove(list, differs < 0 ? sizes[list] : differs, sizes[list]);
    }
    for (int i = 0; i < touchedCount; i++) {
      int list = touched[i];
      insert(list, sizes[list], saved[list], sizes[list], savedSizes[list]);
    }
    commit();
  }

  /** Takes out all objects that are not pinned. */
  void clear() {
    for (int list = 0; list < lists.length; list++) {
      remove(list, pinned[list], sizes[list]);
    }
  }

  /** Adds an object to the end of a list, unless it has a place or the list is closed. */
  void append(int list, int object) {
    if (listOf[object] == ABSENT && !isClosed[list]) {
      insert(list, sizes[list], new int[] {object}, 0, 1);
    }
  }

  /** Takes the lists from some values of their variables, which may be broken or end early. */
  void load(List<Assignment> values) {
    clear();
    for (Group group : groups) {
      SharedLists variable = group.variable;
      int list = 0;
      for (Assignment each : values) {
        if (each.variable() >= variable.first()
            && each.variable() < variable.first() + variable.length()) {
          if (each.value() == variable.separator()) {
            list = Math.min(list + 1, variable.listCount() - 1);
          } else {
            append(group.firstList + list, group.firstObject + (int) each.value());
          }
        }
      }
    }
  }

  /**
   * Writes the values of its variables. Absent objects go to the end of the last list that is open.
   */
  void write(long[] values) {
    for (Group group : groups) {
      int listCount = group.variable.listCount();
      int overflow = listCount - 1;
      while (overflow > 0 && isClosed[group.firstList + overflow]) {
        overflow--;
      }
      int next = group.variable.first();
      for (int own = 0; own < listCount; own++) {
        if (own > 0) {
          values[next++] = group.variable.separator();
        }
        for (int place = 0; place < sizes[group.firstList + own]; place++) {
          values[next++] = lists[group.firstList + own][place] - (long) group.firstObject;
        }
        for (int i = 0; own == overflow && i < absentCount; i++) {
          if (groupOf[absent[i]].equals(group)) {
            values[next++] = absent[i] - (long) group.firstObject;
          }
        }
      }
    }
  }
}
