package dev.csp.tools.internal.report;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.ValueType;
import dev.csp.tools.internal.data.RowLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the tables of labels in a plan, which are drawn with a colour for each label. */
final class Grids {
  // A larger grid cannot be taken in by eye, and more colours cannot be told apart.
  private static final int MAX_CELLS = 10_000;
  private static final int MAX_CROSSED = 60;
  private static final int MAX_LAYERS = 12;
  private static final int MAX_COLOURED_NUMBERS = 12;

  private final Plan plan;
  private final List<Map<String, Object>> pictures = new ArrayList<>();

  private Grids(Plan plan) {
    this.plan = plan;
  }

  /** Leaves out the declarations that other pictures show, and adds its own to them. */
  static List<Map<String, Object>> of(Plan plan, Set<String> drawn) {
    Grids grids = new Grids(plan);
    for (RowLayout layout : RowLayout.of(plan.network.declarations())) {
      List<Declaration> open =
          layout.variables().stream()
              .filter(each -> !drawn.contains(each.name()) && each.lists() == null)
              .toList();
      List<Declaration> choices =
          open.stream().filter(each -> each.type().kind() != ValueType.Kind.BOOLEAN).toList();
      if (choices.size() == 2 && grids.addCrossed(choices.get(0), choices.get(1))) {
        choices.forEach(each -> drawn.add(each.name()));
      }
      for (Declaration table : open) {
        if (grids.isTable(table) && drawn.add(table.name())) {
          grids.add(table);
        }
      }
    }
    return grids.pictures;
  }

  private boolean isTable(Declaration declaration) {
    Dimensions dimensions = declaration.dimensions();
    int rank = dimensions.rank();
    if (dimensions.size() == 0
        || dimensions.size() > MAX_CELLS
        || rank == 0
        || rank > 3
        || (rank == 3 && dimensions.length(0) > MAX_LAYERS)) {
      return false;
    }
    return declaration.type().kind() != ValueType.Kind.INTEGER
        || (rank > 1
            && variablesOf(declaration).mapToLong(plan::valueOf).distinct().count()
                <= MAX_COLOURED_NUMBERS);
  }

  private static IntStream variablesOf(Declaration declaration) {
    return IntStream.range(
        declaration.offset(), declaration.offset() + declaration.dimensions().size());
  }

  private void add(Declaration declaration) {
    int rank = declaration.dimensions().rank();
    List<String> rows = plan.labelsOf(declaration, Math.max(0, rank - 2));
    List<String> columns = rank == 1 ? List.of("") : plan.labelsOf(declaration, rank - 1);
    List<String> cells = variablesOf(declaration).mapToObj(plan::textOf).toList();
    int size = rows.size() * columns.size();
    for (int layer = 0; layer < cells.size() / size; layer++) {
      String title =
          declaration.name() + (rank == 3 ? ": " + plan.labelsOf(declaration, 0).get(layer) : "");
      add(
          title,
          rows,
          columns,
          cells.subList(layer * size, (layer + 1) * size),
          colourOrderOf(declaration));
    }
  }

  private List<String> colourOrderOf(Declaration declaration) {
    return variablesOf(declaration)
        .mapToLong(plan::valueOf)
        .distinct()
        .sorted()
        .mapToObj(declaration.type()::text)
        .toList();
  }

  /**
   * Things that each get two of few values, such as a time and a room, stand in the cell of those.
   * Returns false if they are not such.
   */
  private boolean addCrossed(Declaration down, Declaration across) {
    Domain rows = valuesOf(down);
    Domain columns = valuesOf(across);
    if (down.dimensions().rank() != 1
        || rows.size() > MAX_CROSSED
        || columns.size() > MAX_CROSSED
        || down.dimensions().size() > MAX_CELLS) {
      return false;
    }
    long[] rowValues = rows.toArray();
    long[] columnValues = columns.toArray();
    List<String> cells =
        new ArrayList<>(Collections.nCopies(rowValues.length * columnValues.length, ""));
    List<String> things = plan.labelsOf(down, 0);
    for (int i = 0; i < things.size(); i++) {
      int cell =
          Arrays.binarySearch(rowValues, plan.valueOf(down.offset() + i)) * columnValues.length
              + Arrays.binarySearch(columnValues, plan.valueOf(across.offset() + i));
      String thing = things.get(i).matches("-?[0-9]+") ? "#" + things.get(i) : things.get(i);
      cells.set(cell, (cells.get(cell) + "\n" + thing).strip());
    }
    add(
        down.name() + " and " + RowLayout.columnOf(across),
        rows.values().mapToObj(down.type()::text).toList(),
        columns.values().mapToObj(across.type()::text).toList(),
        cells,
        List.of());
    return true;
  }

  private Domain valuesOf(Declaration declaration) {
    return Domain.unionOf(
        variablesOf(declaration).mapToObj(plan.network.domains()::get).distinct().toList());
  }

  private void add(
      String title,
      List<String> rows,
      List<String> columns,
      List<String> cells,
      List<String> colours) {
    pictures.add(
        Map.of(
            "kind", "grid", "title", title, "rows", rows, "columns", columns, "cells", cells,
            "colours", colours));
  }
}
