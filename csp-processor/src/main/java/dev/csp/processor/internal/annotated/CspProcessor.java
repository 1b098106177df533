package dev.csp.processor.internal.annotated;

import com.google.auto.service.AutoService;
import dev.csp.Solver;
import dev.csp.internal.network.Version;
import dev.csp.processor.internal.emit.SolverClass;
import dev.csp.processor.internal.model.Model;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates a solver for each class that declares or inherits a variable, or has entities. It reads
 * source, so it does not tell Gradle that it is incremental: Gradle would then hand it class files.
 */
@AutoService(Processor.class)
public final class CspProcessor extends AbstractProcessor {
  /** The classes that wait for a type which a later round may generate. */
  private final Set<String> waiting = new LinkedHashSet<>();

  private final Map<String, Model> generated = new LinkedHashMap<>();

  private final Set<String> entityClasses = new HashSet<>();
  private boolean hasMissedRuntime;

  /** The model of each solver so far, by the solver's qualified name. */
  public Map<String, Model> generated() {
    return Collections.unmodifiableMap(generated);
  }

  /** A subclass may have no annotation of its own, so every class is looked at. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<TypeElement> types = new ArrayList<>();
    waiting.stream()
        .map(processingEnv.getElementUtils()::getTypeElement)
        .filter(Objects::nonNull)
        .forEach(types::add);
    waiting.clear();
    collect(round.getRootElements(), types);
    Map<TypeElement, List<Entities>> entities = new HashMap<>();
    types.forEach(
        type ->
            entities.put(
                type, Entities.of(new Members(type, processingEnv.getElementUtils()), types)));
    entities
        .values()
        .forEach(
            found ->
                found.forEach(
                    each -> entityClasses.add(each.members().type.getQualifiedName().toString())));
    for (TypeElement type : types) {
      Members members = new Members(type, processingEnv.getElementUtils());
      Messages messages = new Messages(processingEnv.getMessager());
      Bodies bodies = Bodies.of(processingEnv, members, messages);
      if (members.hasUnresolvedType()) {
        waiting.add(type.getQualifiedName().toString());
        continue;
      }
      bodies.checkLocalClasses();
      List<Entities> own = entities.getOrDefault(type, List.of());
      if (isEntity(members)) {
        continue;
      }
      if (!members.isAbstract() && !(members.variables().isEmpty() && own.isEmpty())) {
        generate(members, own, bodies, messages);
      } else {
        new Validation(members, messages).checkOtherClass();
      }
    }
    return false;
  }

  /** Its model may be compiled apart, as long as that alone has what its domains name. */
  private boolean isEntity(Members members) {
    return !members.hasRules()
        && (members.lineage.stream()
                .anyMatch(type -> entityClasses.contains(type.getQualifiedName().toString()))
            || (members.fields().stream().noneMatch(Members::isParameter)
                && members.variables().stream()
                    .map(field -> field.getAnnotation(dev.csp.annotations.Domain.class))
                    .anyMatch(
                        domain ->
                            domain != null
                                && !domain.of().isEmpty()
                                && Sources.find(members, domain.of()) == null)));
  }

  /** Says so once, for the first model, where each line of its solver would be an error. */
  private boolean seesRuntime(Members members, Messages messages) {
    ModuleElement module = members.elements.getModuleOf(members.type);
    boolean isNamed = module != null && !module.isUnnamed();
    String solver = Solver.class.getName();
    if ((isNamed
            ? members.elements.getTypeElement(module, solver)
            : members.elements.getTypeElement(solver))
        != null) {
      return true;
    }
    if (!hasMissedRuntime) {
      String dependency = "add the dependency dev.csp:csp-runtime:" + Version.current();
      messages.error(
          members.type,
          "the solver of this class needs csp-runtime; "
              + dependency
              + (isNamed ? ", and 'requires dev.csp.runtime;' to module-info.java" : ""));
    }
    hasMissedRuntime = true;
    return false;
  }

  private static void collect(Collection<? extends Element> elements, List<TypeElement> types) {
    for (TypeElement type : ElementFilter.typesIn(elements)) {
      types.add(type);
      collect(type.getEnclosedElements(), types);
    }
  }

  private void generate(
      Members members, List<Entities> entities, Bodies bodies, Messages messages) {
    if (!seesRuntime(members, messages)) {
      return;
    }
    Model model =
        new ClassReader(members, entities, bodies, messages, processingEnv.getTypeUtils()).read();
    if (model == null) {
      return;
    }
    String className = members.type.getSimpleName() + "Solver";
    String qualified =
        members.packageName().isEmpty() ? className : members.packageName() + "." + className;
    try (Writer out =
        processingEnv.getFiler().createSourceFile(qualified, members.type).openWriter()) {
      out.write(SolverClass.write(model, members.packageName(), className));
      generated.put(qualified, model);
    } catch (IOException e) {
      messages.error(
          members.type,
          "cannot write "
              + qualified
              + "; does another model or class have that name? "
              + e.getMessage());
    }
  }
}
