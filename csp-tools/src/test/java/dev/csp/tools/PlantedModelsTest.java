package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.testing.CatalogueCall;
import dev.csp.testing.Counters;
import dev.csp.testing.PlantedCheck;
import dev.csp.testing.PlantedStyle;
import dev.csp.testing.RewritingLoader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/**
 * Models of 20 to 200 variables, in a copy of the solver that counts which of its parts they reach.
 * {@code -Dcsp.seed} gives other models, and {@code -Dcsp.printCounters} shows the counts.
 */
class PlantedModelsTest {
  /**
   * The method in which each kind of part does its work. A descent's is where it has a solution.
   */
  private static final Map<Class<?>, List<String>> WORK =
      Map.of(
          Propagator.class, List.of("filter", "revise", "propagate"),
          ExplainingPropagator.class, List.of("propagate"),
          KernelSearch.class, List.of("complete"));

  private static final List<String> OTHER_PARTS =
      Stream.of(
              "fd.propagation.ForwardMasks.apply",
              "fd.propagation.Arc.supports",
              "constraints.alldifferent.Matching.filter",
              "kernels.Paths.fill",
              "kernels.MeetInTheMiddle.asSet",
              "kernels.Relaxation.bound",
              "kernels.Diagram.addTo",
              "kernels.SumSteps.quotient",
              "kernels.SumSteps.tabulated",
              "kernels.ForwardSteps.hasNoEmptyField",
              "kernels.GroupSteps.isInWindow",
              "kernels.GroupSteps.tabulated",
              "kernels.Batches.count",
              "kernels.CountCache.remember",
              "lcg.DifferenceEdges.apply",
              "lcg.Clauses.movesWatch",
              "lcg.Cost$Wide.below",
              "presolve.LagrangianBounds.boundAt",
              "optimise.NeighbourhoodSearch.dive",
              "fd.search.Decomposition.enter")
          .map(part -> "dev.csp.internal." + part)
          .toList();

  private final Set<String> parts = new TreeSet<>(OTHER_PARTS);
  private ObjLongConsumer<String> check;

  @BeforeProperty
  void instrument() throws ReflectiveOperationException {
    for (JavaClass type : new ClassFileImporter().importPackages("dev.csp.internal")) {
      WORK.forEach(
          (kind, names) -> {
            if (type.isAssignableTo(kind) && !type.getModifiers().contains(JavaModifier.ABSTRACT)) {
              parts.add(type.getName() + "." + workOf(type, names));
            }
          });
    }
    RewritingLoader counting =
        new RewritingLoader((name, bytes) -> Counters.addTo(name, bytes, parts));
    check = counting.copyOf(PlantedCheck.class);
    // A global that no planted model has is reached by a call that its signature gives.
    counting.<Runnable>copyOf(CatalogueCall.Counting.class).run();
  }

  private static String workOf(JavaClass type, List<String> names) {
    return names.stream()
        .filter(
            name ->
                type.getMethods().stream()
                    .anyMatch(
                        method ->
                            method.getName().equals(name)
                                && !method.getModifiers().contains(JavaModifier.PRIVATE)))
        .findFirst()
        .orElseThrow();
  }

  @Property
  void enginesAndKernelsAgreeWithEnumeration(
      @ForAll PlantedStyle style, @ForAll @IntRange(max = 5) int number) {
    check.accept(style.name(), number + Long.getLong("csp.seed", 0));
  }

  @AfterProperty
  void everyPartWasReached() {
    if (Boolean.getBoolean("csp.printCounters")) {
      parts.forEach(part -> System.out.println(Counters.callsOf(part) + "\t" + part));
    }
    assertThat(parts)
        .filteredOn(part -> Counters.callsOf(part) == 0)
        .as("the parts that no model reaches")
        .isEmpty();
  }
}
