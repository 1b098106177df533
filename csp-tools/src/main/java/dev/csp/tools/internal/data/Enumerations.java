package dev.csp.tools.internal.data;

import static java.util.Objects.requireNonNull;

import dev.csp.processor.internal.model.Schema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the values of the enumerations that come with the data, from what the files offer. */
final class Enumerations {
  /** What offers values, the surest first. Only the offers of the surest kind count. */
  enum Rank {
    /** A list in JSON or on the command line. The last one holds. */
    LIST,
    /** A table with only that key. The longest holds, since others may leave rows to a default. */
    SOLE_KEY,
    /** Other keys, whose values are put together. */
    KEY
  }

  /** Labels as they appear, with their repetitions. */
  static final class Offer {
    private final Rank rank;
    private final List<? extends Node> labels;

    Offer(Rank rank, List<? extends Node> labels) {
      this.rank = rank;
      this.labels = labels;
    }

    /**
     * Whether each label appears before any comes back. Shuffled or sparse rows say little about an
     * order.
     */
    boolean showsOrder() {
      Set<String> seen = new HashSet<>();
      String last = "";
      boolean hasComeBack = false;
      for (Node node : labels) {
        String text = node instanceof Node.Scalar scalar ? scalar.text() : "";
        boolean isNew = !text.equals(last) && seen.add(text);
        if (isNew && hasComeBack) {
          return false;
        }
        hasComeBack |= !isNew && !text.equals(last);
        last = text;
      }
      return true;
    }
  }

  /** A message lists no more values than fit a line. */
  private static final int MAX_SHOWN = 12;

  private final Schema schema;
  private final Consumer<String> warnings;
  private final Map<String, List<Offer>> offers = new HashMap<>();
  private final Map<String, List<Supplier<List<Node>>>> lastResorts = new HashMap<>();
  private final Map<String, Labels> settled = new HashMap<>();
  private final Map<Schema.Values, Labels> listed = new HashMap<>();

  Enumerations(Schema schema, Consumer<String> warnings) {
    this.schema = schema;
    this.warnings = warnings;
  }

  void offer(String enumeration, Offer offer) {
    List<Offer> all = offers.computeIfAbsent(enumeration, name -> new ArrayList<>());
    if (all.stream().allMatch(earlier -> earlier.rank.compareTo(offer.rank) >= 0)) {
      settled.remove(enumeration);
    }
    all.add(offer);
  }

  /** Offers the values of an array, which are read only if nothing else is offered. */
  void offerAsLastResort(String enumeration, Supplier<List<Node>> labels) {
    lastResorts.computeIfAbsent(enumeration, name -> new ArrayList<>()).add(labels);
  }

  /** Whether no later key can add a value. */
  boolean isClosed(Schema.Values values) {
    return values.kind() == Schema.Kind.LISTED
        || offers.getOrDefault(values.enumeration(), List.of()).stream()
            .anyMatch(offer -> offer.rank.compareTo(Rank.KEY) < 0);
  }

  /** By the offers so far; null for numbers and truths, and if there has been none. */
  @Nullable Labels of(Schema.Values values) {
    return switch (values.kind()) {
      case INTEGER, BOOLEAN -> null;
      case LISTED -> listed.computeIfAbsent(values, each -> new Labels(each.name(), each.labels()));
      case GIVEN -> of(values.enumeration());
    };
  }

  private @Nullable Labels of(String enumeration) {
    return offers.containsKey(enumeration)
        ? settled.computeIfAbsent(enumeration, this::settle)
        : null;
  }

  /** The values of each enumeration that has had an offer. */
  Map<String, Object> finish() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Schema.Enumeration enumeration : schema.enumerations()) {
      if (!offers.containsKey(enumeration.name())) {
        lastResorts
            .getOrDefault(enumeration.name(), List.of())
            .forEach(labels -> offer(enumeration.name(), new Offer(Rank.KEY, labels.get())));
      }
      Labels labels = of(enumeration.name());
      if (labels != null) {
        values.put(enumeration.name(), labels.all());
        if (enumeration.isOrdered()) {
          warnOfDisorder(enumeration.name(), labels);
        }
      }
    }
    return values;
  }

  /** Those of the surest kind. */
  private List<Offer> surest(String enumeration) {
    List<Offer> all = requireNonNull(offers.get(enumeration));
    Rank surest =
        all.stream().map(offer -> offer.rank).min(Comparator.naturalOrder()).orElseThrow();
    List<Offer> peers = all.stream().filter(offer -> offer.rank == surest).toList();

    return surest == Rank.LIST ? peers.subList(peers.size() - 1, peers.size()) : peers;
  }

  private Labels settle(String enumeration) {
    List<Offer> surest = surest(enumeration);
    Labels labels = new Labels(enumeration, List.of());
    if (surest.get(0).rank.compareTo(Rank.KEY) < 0) {
      Offer longest =
          Collections.max(surest, Comparator.comparingInt(offer -> offer.labels.size()));
      for (Node node : longest.labels) {
        if (!labels.add(Labels.labelOf(node, enumeration))) {
          throw node.place().error(node.describe() + " is given twice");
        }
      }
    } else {
      boolean isOrdered = schema.enumerations().contains(new Schema.Enumeration(enumeration, true));
      Offer leading =
          surest.stream()
              .filter(offer -> !isOrdered || offer.showsOrder())
              .findFirst()
              .orElse(surest.get(0));
      Stream.concat(Stream.of(leading), surest.stream().filter(offer -> offer != leading))
          .forEach(offer -> addNew(offer, enumeration, labels));
    }
    return labels;
  }

  /**
   * A file may write all its labels in another case than an earlier one. Two spellings in one file
   * may be two values, or a slip of the hand.
   */
  private static void addNew(Offer offer, String enumeration, Labels labels) {
    Map<Integer, String> spellings = new HashMap<>();
    for (Node node : offer.labels) {
      String label = Labels.labelOf(node, enumeration);
      int place = labels.find(label);
      if (place < 0) {
        place = labels.all().size();
        labels.add(label);
      }
      String earlier = spellings.putIfAbsent(place, label);
      if (earlier != null && !earlier.equals(label)) {
        throw node.place()
            .error(
                "'%s' is nearly '%s', an earlier value of %s; write them alike, or if they do differ, list the values in a table of their own"
                    .formatted(label, earlier, enumeration));
      }
    }
  }

  /**
   * Warns where the order that is taken is not that of appearance, where no file shows one, and
   * where two show different ones.
   */
  private void warnOfDisorder(String enumeration, Labels labels) {
    List<Offer> surest = surest(enumeration);
    if (surest.size() == 1 && surest.get(0).rank != Rank.KEY) {
      return;
    }
    for (Offer offer : surest) {
      boolean isFirst = offer == surest.get(0);
      Node doubtful =
          offer.showsOrder()
              ? firstOutOfOrder(offer, labels)
              : isFirst ? offer.labels.get(0) : null;
      if (doubtful != null) {
        warnings.accept(
            doubtful
                .place()
                .warning(
                    "the model depends on the order of %s, and these values are in %s; the order is taken to be %s%s. To state it, list the values in a table of their own"
                        .formatted(
                            enumeration,
                            offer.showsOrder() ? "another than elsewhere" : "none",
                            labels.all().stream()
                                .limit(MAX_SHOWN)
                                .collect(Collectors.joining(", ")),
                            labels.all().size() > MAX_SHOWN ? " and so on" : "")));
      }
    }
  }

  /** The first label that appears after one that it comes before. */
  private static @Nullable Node firstOutOfOrder(Offer offer, Labels labels) {
    BitSet seen = new BitSet();
    for (Node node : offer.labels) {
      int place = labels.placeOf(node);
      if (!seen.get(place) && place < seen.length()) {
        return node;
      }
      seen.set(place);
    }
    return null;
  }
}
