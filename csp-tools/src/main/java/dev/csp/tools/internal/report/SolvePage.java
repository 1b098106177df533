package dev.csp.tools.internal.report;

import static java.util.Objects.requireNonNull;

import dev.csp.events.SearchEvent;
import dev.csp.events.SearchListener;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.ValueType;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.internal.solve.Search;
import dev.csp.tools.internal.output.Outcome;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report of one solve. The top of its tree comes from a short traced search with the same
 * options.
 */
public final class SolvePage {
  // These keep a page small enough to open at once and to take in by eye.
  public static final int MAX_SOLUTIONS = 12;
  private static final int MAX_NODES = 200;
  private static final int MAX_EVENTS = 20_000;
  private static final int MAX_VARIABLES = 400;
  private static final Duration TRACE_TIME = Duration.ofSeconds(3);

  /**
   * Building with the places of the constraints, and trying them, takes so many times as long as
   * building for the search.
   */
  private static final int PICTURE_FACTOR = 4;

  private final Definition model;
  private final Parameters parameters;
  private final BiFunction<Duration, SearchListener, Settings> settings;

  public SolvePage(
      Definition model,
      Parameters parameters,
      BiFunction<Duration, SearchListener, Settings> settings) {
    this.model = model;
    this.parameters = parameters;
    this.settings = settings;
  }

  /** Takes the network that was searched, and the first solutions or the best. */
  public void write(
      String title,
      Outcome outcome,
      Network searched,
      List<long[]> solutions,
      History history,
      Writer out)
      throws IOException {
    Map<String, Object> data = new LinkedHashMap<>(Map.of("title", title));
    data.put("verdict", outcome.verdict());
    data.put("statistics", outcome.statistics());
    data.put("history", history.levels());
    Pictures pictures =
        solutions.isEmpty()
            ? null
            : new Pictures(
                model,
                parameters,
                searched,
                solutions.get(0),
                TRACE_TIME.plus(outcome.setUpTime().multipliedBy(PICTURE_FACTOR)));
    data.put("pictures", pictures == null ? List.of() : pictures.all);
    List<Declaration> listed =
        searched.declarations().stream()
            .filter(
                each ->
                    pictures == null
                        || solutions.size() > 1
                        || each.type().kind() == ValueType.Kind.INTEGER
                        || !pictures.drawn.contains(each.name()))
            .toList();
    data.put(
        "solutions",
        solutions.stream()
            .map(values -> listed.stream().map(declaration -> grid(declaration, values)).toList())
            .toList());
    if (searched.namedCount() <= MAX_VARIABLES) {
      addSearch(data);
    }
    out.write(
        Pages.page(
            data,
            history.levels().isEmpty() ? "" : Pages.charts(),
            Pages.resource("pictures.js"),
            Pages.resource("solve.js")));
  }

  private void addSearch(Map<String, Object> data) {
    Network network = new Network(parameters, new Deadline(TRACE_TIME));
    try {
      List<Term> constraints = BuiltModel.of(model, network).constraints();
      data.put(
          "variables",
          IntStream.range(0, network.visibleCount())
              .mapToObj(variable -> variable(network, variable))
              .toList());
      data.put(
          "scopes",
          constraints.stream()
              .map(
                  term ->
                      IntStream.of(BuiltModel.scopeOf(term))
                          .filter(variable -> variable < network.visibleCount())
                          .boxed()
                          .toList())
              .distinct()
              .limit(MAX_EVENTS)
              .toList());
      data.put("events", trace());
    } catch (Stopped tooLarge) {
      // The page says that the model is too large to draw.
    }
  }

  private static Map<String, Object> variable(Network network, int variable) {
    Domain domain = network.domains().get(variable);
    return Map.of(
        "name", network.nameOf(variable),
        "labels", network.declarationOf(variable).type().labels(),
        "ends", LongStream.of(domain.ends()).mapToObj(Math::toIntExact).toList());
  }

  /**
   * The last dimension goes along the top, and the others down the side. They are written out if
   * they have labels.
   */
  private static Map<String, Object> grid(Declaration declaration, long[] values) {
    Dimensions dimensions = declaration.dimensions();
    int last = dimensions.rank() - 1;
    int width = last < 0 ? 1 : dimensions.length(last);
    boolean hasLabels = dimensions.hasLabels();
    List<List<String>> rows = new ArrayList<>();
    if (hasLabels) {
      rows.add(
          Stream.concat(Collections.nCopies(last, "").stream(), dimensions.indices(last).stream())
              .toList());
    }
    for (int first = 0; first < dimensions.size(); first += width) {
      int[] indices = dimensions.indicesOf(first);
      rows.add(
          Stream.concat(
                  IntStream.range(0, hasLabels ? last : 0)
                      .mapToObj(i -> dimensions.index(i, indices[i] - dimensions.first(i))),
                  IntStream.range(first, first + width)
                      .mapToObj(i -> declaration.type().text(values[declaration.offset() + i])))
              .toList());
    }
    return Map.of("name", declaration.name(), "rows", rows);
  }

  private List<List<Object>> trace() {
    List<List<Object>> events = new ArrayList<>();
    AtomicInteger nodes = new AtomicInteger();
    AtomicReference<@Nullable Search> running = new AtomicReference<>();
    SearchListener listener =
        event -> {
          if (nodes.addAndGet(event.kind() == SearchEvent.Kind.DECISION ? 1 : 0) <= MAX_NODES
              && events.size() < MAX_EVENTS) {
            events.add(
                List.of(
                    event.kind(),
                    event.depth(),
                    event.variable(),
                    event.detail(),
                    event.toString()));
          } else {
            requireNonNull(running.get()).cancel();
          }
        };
    try (Search search =
        new Search(model, parameters, settings.apply(TRACE_TIME, listener), Goal.ALL)) {
      running.set(search);
      search.finish();
    }
    return events;
  }
}
