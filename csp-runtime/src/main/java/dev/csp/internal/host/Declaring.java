package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.ValueType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Declares one variable of an annotated class that is in its entities, or takes its values from its
 * data. Generated code calls one of the public methods.
 */
public final class Declaring {
  private final Host<?> host;
  private final String name;
  private final long[] sizes;
  private final Field field;
  private final @Nullable EntityClass entityClass;
  private final List<Object> holders;

  Declaring(Host<?> host, String name, long[] sizes) {
    this.host = host;
    this.name = name;
    this.sizes = sizes;
    int dot = name.lastIndexOf('.');
    entityClass =
        dot < 0
            ? null
            : host.instances.entityClasses.stream()
                .filter(each -> each.path().equals(name.substring(0, dot)))
                .findFirst()
                .orElseThrow();
    field =
        host.instances.reflection.field(
            entityClass == null ? host.instances.type : entityClass.type(),
            name.substring(dot + 1));
    holders = entityClass == null ? List.of(host.first.model) : host.first.entitiesOf(entityClass);
  }

  /**
   * Its values are numbers, truths or constants. The domain is asked for each {@link Host#entity}.
   */
  public void in(ValueType type, Supplier<Domain> domain) {
    List<Domain> domains = new ArrayList<>();
    for (Object holder : holders) {
      host.entity = holder;
      domains.add(domain.get());
    }
    declare(dimensions(), type, domains, null);
  }

  /** Its values are those in a member of the model, or of each entity. */
  public void oneOf(String member, boolean isOfEntity, boolean orNull) {
    ObjectSource source = new ObjectSource(member, isOfEntity);
    List<List<Object>> rows = read(source);
    if (JavaValues.elementOf(field.getType()) == int.class) {
      List<Domain> domains =
          rows.stream()
              .map(row -> Domain.of(row.stream().mapToLong(each -> (Integer) each).toArray()))
              .toList();
      declare(dimensions(), ValueType.INTEGER, domains, null);
      return;
    }
    ObjectSource.Numbering numbering = new ObjectSource.Numbering(rows);
    Domain ofNull = orNull ? Domain.of(new long[] {numbering.objects.size()}) : Domain.EMPTY;
    declare(
        dimensions(),
        typeOf(numbering.objects, orNull ? ValueType.Form.NULLABLE : ValueType.Form.PLAIN),
        numbering.rows.stream()
            .map(row -> Domain.unionOf(List.of(Domain.of(row), ofNull)))
            .toList(),
        source);
  }

  /**
   * It is a list, or as many as its size or as there are entities, which share out the objects in a
   * member of the model.
   */
  public void sharing(String member, Terms constraints) {
    ObjectSource source = new ObjectSource(member, false);
    List<Object> objects = read(source).get(0);
    long listCount = sizes.length > 0 ? sizes[0] : holders.size();
    if (listCount < 1) {
      throw new ModelFault(name + " needs at least one list to share out " + member);
    }
    boolean isSingle = sizes.length == 0 && entityClass == null;
    Declaration declaration =
        declare(
            Dimensions.of(name, 0, objects.size() + listCount - 2),
            typeOf(objects, isSingle ? ValueType.Form.LIST : ValueType.Form.LISTS),
            List.of(Domain.range(0, objects.size() - (listCount == 1 ? 1L : 0L))),
            source);
    host.network.addStructure(requireNonNull(declaration.lists()).validity(), constraints);
  }

  private List<List<Object>> read(ObjectSource source) {
    return source.read(
        host.instances, host.first.model, holders, JavaValues.elementOf(field.getType()));
  }

  private ValueType typeOf(List<Object> objects, ValueType.Form form) {
    List<Object> originals = host.first.originalsOf(objects);
    return ValueType.ofObjects(originals, host.instances.labels.of(originals), form);
  }

  /** An array without a size has that of its initialiser. */
  private Dimensions dimensions() {
    LongStream.Builder ends = LongStream.builder();
    if (entityClass != null) {
      ends.add(0).add(holders.size() - 1L);
    }
    Object[] arrays =
        holders.stream().map(holder -> host.instances.reflection.get(field, holder)).toArray();
    int dimension = 0;
    for (Class<?> type = field.getType(); type.isArray(); type = type.getComponentType()) {
      ends.add(0)
          .add(
              (sizes.length > 0 ? sizes[dimension] : JavaValues.length(arrays, dimension + 1, name))
                  - 1);
      dimension++;
    }
    return Dimensions.of(name, ends.build().toArray());
  }

  private Declaration declare(
      Dimensions dimensions, ValueType type, List<Domain> domains, @Nullable ObjectSource source) {
    Declaration declaration =
        host.network.declare(
            dimensions,
            type,
            entityClass == null ? List.of() : host.first.originalsOf(holders),
            domains);
    host.declared.put(
        name, new VariableField(host.instances, declaration, field, entityClass, source));
    return declaration;
  }
}
