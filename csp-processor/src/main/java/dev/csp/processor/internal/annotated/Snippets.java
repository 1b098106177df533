package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.TypeName;
import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Java in a size or a domain, such as {@code nurses.size()} in {@code 0..nurses.size() -
 * 1}. Each snippet is replaced by a name of its length, so the rest keeps its columns.
 */
final class Snippets {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");
  private static final Pattern MEMBER = Pattern.compile("\\s*\\.\\s*(" + NAME + ")");
  private static final Pattern NUMBER = Pattern.compile("\\s*(-?\\d+|\"[^\"\\\\]*\")");
  private static final Pattern SIGN = Pattern.compile("\\s*([-+*/%])");
  private static final Set<String> WHOLE_TYPES =
      Set.of("int", "long", "short", "byte", "java.lang.Integer", "java.lang.Long");

  /** With arguments, these are the language's own, whatever methods the class has. */
  private static final Set<String> BUILT_IN =
      Set.of("abs", "min", "max", "sum", "product", "count");

  private final Members members;
  private final Types types;
  private final Declarer declarer;

  /** Null unless the text is in an entity, whose members then come first. */
  private final @Nullable Members entity;

  private String text = "";
  private int at;
  private int count;

  /** Makes a name stand for the value of some Java. */
  interface Declarer {
    void declare(String name, String written, String java);
  }

  /** Java for the generated solver. If it is a type's name, it has only static members. */
  private record Code(String java, TypeMirror type, boolean isType) {}

  private static final class Mistake extends Exception {
    private static final long serialVersionUID = 1;

    final int offset;

    Mistake(int offset, String message) {
      super(message);
      this.offset = offset;
    }
  }

  Snippets(Members members, @Nullable Members entity, Types types, Declarer declarer) {
    this.entity = entity;
    this.members = members;
    this.types = types;
    this.declarer = declarer;
  }

  /** The text without its Java; null after a mistake. The predicate knows the language's names. */
  @Nullable String replace(String written, Predicate<String> isDeclared, Diagnostics diagnostics) {
    text = written;
    StringBuilder plain = new StringBuilder(written);
    Matcher name = NAME.matcher(written);
    for (int from = 0; name.find(from); from = at) {
      at = name.end();
      if (isJava(name.group(), isDeclared)) {
        try {
          at = name.start();
          String replacement = replacement(chain(), name.start());
          plain.replace(
              name.start(), at, replacement + " ".repeat(at - name.start() - replacement.length()));
        } catch (Mistake mistake) {
          int lineStart = written.lastIndexOf('\n', mistake.offset - 1) + 1;
          int line = 1 + (int) written.substring(0, lineStart).lines().count();
          diagnostics.error(
              new Position(line, mistake.offset - lineStart + 1),
              String.valueOf(mistake.getMessage()));
          return null;
        }
      }
    }
    return plain.toString();
  }

  private boolean isJava(String name, Predicate<String> isDeclared) {
    if (isOfEntity(name)) {
      return true;
    }
    String rest = text.substring(at).stripLeading();
    if (rest.startsWith("(")) {
      return rest.matches("(?s)\\(\\s*\\).*")
          || (!BUILT_IN.contains(name) && !membersOf(members.type, name).isEmpty());
    }
    VariableElement field = members.field(name);
    return rest.matches("(?s)(\\[[^\\]]*]\\s*)*\\.\\s*[\\p{L}_$].*")
        || (field != null && !isDeclared.test(name) && !Members.isVariable(field));
  }

  /**
   * Whether the entity has a field of that name, or a method that is no function of the language.
   */
  boolean isOfEntity(String name) {
    return entity != null
        && (entity.field(name) != null
            || (!BUILT_IN.contains(name) && !membersOf(entity.type, name).isEmpty()));
  }

  private String replacement(Code code, int start) throws Mistake {
    String written = text.substring(start, at);
    if (types.asElement(code.type) instanceof TypeElement type
        && type.getKind() == ElementKind.ENUM
        && code.java.startsWith(type.getQualifiedName() + ".")) {
      String label = code.java.substring(type.getQualifiedName().length() + 1);
      if (NAME.matcher(label).matches()) {
        return label;
      }
    }
    if (code.isType || !WHOLE_TYPES.contains(types.erasure(code.type).toString())) {
      boolean isArray = code.type.getKind() == TypeKind.ARRAY;
      String hint =
          isArray
              ? "; write " + written + ".length"
              : membersOf(types.asElement(code.type), "size").isEmpty()
                  ? ""
                  : "; write " + written + ".size()";
      throw new Mistake(
          start, "'" + written + "' must be a whole number, but is " + code.type + hint);
    }
    String name =
        NAME.matcher(written).matches()
            ? written
            : (entity == null ? "_" : "e") + Integer.toString(count++, Character.MAX_RADIX);
    declarer.declare(name, written, code.java);
    return name;
  }

  private Code chain() throws Mistake {
    Matcher first = next(NAME);
    if (first == null) {
      throw new Mistake(
          at,
          "only names, numbers and calls can stand here; put the rest in a method, and call that");
    }
    Code code = first(first.group(), first.start());
    while (true) {
      Matcher member = next(MEMBER);
      if (member != null) {
        code = member(code, member.group(1), member.start(1));
      } else if (code.type instanceof ArrayType array
          && code.type.getKind() == TypeKind.ARRAY
          && skips('[')) {
        code =
            new Code(
                code.java + "[" + arguments(']').get(0) + "]", array.getComponentType(), false);
      } else {
        return code;
      }
    }
  }

  private Code first(String name, int start) throws Mistake {
    VariableElement field = (entity != null && isOfEntity(name) ? entity : members).field(name);
    if (field != null && Members.isVariable(field)) {
      throw new Mistake(
          start, "'" + name + "' is a @Var, but a size or a domain can read only the data");
    }
    if (entity != null && isOfEntity(name)) {
      return member(
          new Code(
              "host.entity(" + entity.type.getQualifiedName() + ".class)",
              entity.type.asType(),
              false),
          name,
          start);
    }
    TypeElement type = field == null ? members.typeNamed(name) : null;
    if (type != null && !text.startsWith("(", at)) {
      return new Code(type.getQualifiedName().toString(), types.erasure(type.asType()), true);
    }
    return member(new Code(HostClass.INSTANCE, members.type.asType(), false), name, start);
  }

  private Code member(Code owner, String name, int start) throws Mistake {
    if (owner.type.getKind() == TypeKind.ARRAY
        && name.equals("length")
        && !text.startsWith("(", at)) {
      return new Code(owner.java + ".length", types.getPrimitiveType(TypeKind.INT), false);
    }
    List<String> arguments = skips('(') ? arguments(')') : null;
    TypeMirror bound =
        owner.type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null
            ? wildcard.getExtendsBound()
            : owner.type;
    Element type = bound.getKind() == TypeKind.DECLARED ? types.asElement(bound) : null;
    Element found =
        membersOf(type, name).stream()
            .filter(
                member ->
                    member instanceof ExecutableElement method
                        ? arguments != null && method.getParameters().size() == arguments.size()
                        : arguments == null)
            .min(
                Comparator.comparing(
                    member ->
                        member instanceof ExecutableElement method
                            && !method.getParameters().stream()
                                .allMatch(
                                    parameter -> parameter.asType().getKind() == TypeKind.INT)))
            .orElse(null);
    String call = arguments == null ? name : name + "(" + String.join(", ", arguments) + ")";
    if (found == null) {
      VariableElement property =
          arguments != null && arguments.isEmpty() ? fieldWithLombokGetter(type, name) : null;
      if (property == null) {
        throw new Mistake(start, missing(owner, type, name, arguments != null));
      }
      return new Code(
          owner.java + "." + call, types.asMemberOf((DeclaredType) bound, property), false);
    }
    if (found instanceof TypeElement nested) {
      return new Code(nested.getQualifiedName().toString(), types.erasure(nested.asType()), true);
    }
    TypeMirror result = types.asMemberOf((DeclaredType) bound, found);
    result = result instanceof ExecutableType method ? method.getReturnType() : result;
    if (!members.isVisible(found)) {
      if (!owner.java.equals(HostClass.INSTANCE) || (arguments != null && !arguments.isEmpty())) {
        throw new Mistake(
            start, "the generated solver uses '" + name + "': it must not be private");
      }
      TypeMirror boxed =
          result.getKind().isPrimitive()
              ? types.boxedClass(types.getPrimitiveType(result.getKind())).asType()
              : result;
      return new Code("host.<" + TypeName.get(boxed) + ">member(\"" + call + "\")", result, false);
    }
    if (owner.isType && !Members.isStatic(found)) {
      throw new Mistake(start, "'" + name + "' is not static");
    }
    return new Code(
        (Members.isStatic(found)
                ? ((TypeElement) requireNonNull(type)).getQualifiedName()
                : owner.java)
            + "."
            + call,
        result,
        false);
  }

  private String missing(Code owner, @Nullable Element type, String name, boolean isCall) {
    if (owner.type.getKind() == TypeKind.ARRAY) {
      return "an array has no '" + name + (isCall ? "()" : "") + "'; write .length";
    }
    List<String> known =
        membersOf(type, null).stream()
            .map(
                member ->
                    member.getSimpleName() + (member instanceof ExecutableElement ? "()" : ""))
            .toList();
    String hint =
        name.equals("length") && known.contains("size()")
            ? "; write .size()"
            : known.contains(name + "()") && !isCall
                ? "; write " + name + "()"
                : Spelling.suggestion(name + (isCall ? "()" : ""), known);
    return (owner.java.equals(HostClass.INSTANCE)
            ? "unknown name"
            : (type == null ? owner.type : type.getSimpleName()) + " has no")
        + " '"
        + name
        + (isCall ? "()" : "")
        + "'"
        + hint;
  }

  /** Lombok may add the getter only after this processor has run. */
  private @Nullable VariableElement fieldWithLombokGetter(@Nullable Element type, String getter) {
    return ElementFilter.fieldsIn(membersOf(type, null)).stream()
        .filter(
            field ->
                getter.equalsIgnoreCase("get" + field.getSimpleName())
                    && (Members.usesLombok(field)
                        || Members.usesLombok(requireNonNull(field.getEnclosingElement()))))
        .findFirst()
        .orElse(null);
  }

  /** Those with a name, or all for null. */
  private List<Element> membersOf(@Nullable Element type, @Nullable String name) {
    return type instanceof TypeElement owner
        ? members.elements.getAllMembers(owner).stream()
            .filter(member -> name == null || member.getSimpleName().contentEquals(name))
            .map(Element.class::cast)
            .toList()
        : List.of();
  }

  /** Reads up to and past a closing bracket. */
  private List<String> arguments(char closing) throws Mistake {
    List<String> arguments = new ArrayList<>();
    while (closing == ']' ? arguments.isEmpty() || !skips(closing) : !skips(closing)) {
      if (!arguments.isEmpty() && !skips(',')) {
        throw new Mistake(
            at,
            "expected '"
                + closing
                + "'; put anything more than names, numbers and calls in a method, and call that");
      }
      StringBuilder java = new StringBuilder(operand());
      for (Matcher sign = next(SIGN); sign != null; sign = next(SIGN)) {
        java.append(" ").append(sign.group(1)).append(" ").append(operand());
      }
      arguments.add(java.toString());
    }
    return arguments;
  }

  private String operand() throws Mistake {
    Matcher literal = next(NUMBER);
    at += text.substring(at).length() - text.substring(at).stripLeading().length();
    if (literal == null
        && text.substring(at).matches("(?s)(\\(?[\\w\\s,]*\\)?\\s*->|[\\w.]+::).*")) {
      throw new Mistake(at, "a lambda cannot stand here; put it in a method, and call that");
    }
    return literal != null ? literal.group(1) : chain().java;
  }

  private @Nullable Matcher next(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private boolean skips(char sign) {
    return next(Pattern.compile("\\s*" + Pattern.quote(String.valueOf(sign)))) != null;
  }
}
