package dev.csp.internal.lift.code;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import dev.csp.internal.lift.term.Unliftable;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.BaseStream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * Finds out whether a method only computes a value, so that the JVM may run it. It errs on one
 * side: a method in doubt is taken to write, and is then followed by the interpreter, which is only
 * slower.
 */
public final class Effects {
  /**
   * What a method and all that it calls may do.
   *
   * @param isPure whether it writes only to what it has made itself
   * @param assumedFinal the classes whose methods were taken not to be overridden
   */
  public record Summary(
      boolean isPure, boolean hasLoops, Set<Field> reads, Set<Class<?>> assumedFinal) {}

  private static final Summary IMPURE = new Summary(false, true, Set.of(), Set.of());

  /** An object that the method has made; the second kind also has only such rows. */
  private static final BasicValue FRESH = new BasicValue(Type.getObjectType("fresh"));

  private static final BasicValue FRESH_ROWS = new BasicValue(Type.getObjectType("rows"));
  private static final BasicValue MODEL = new BasicValue(Type.getObjectType("model"));
  private static final Set<String> COPYING =
      Set.of("clone", "copyOf", "copyOfRange", "toArray", "iterator");

  private final Library library;
  private final Class<?> model;
  private final Map<Executable, Summary> summaries = new HashMap<>();
  private final Map<Executable, Scan> scans = new HashMap<>();

  public Effects(Library library, Class<?> model) {
    this.library = library;
    this.model = model;
  }

  public Summary of(Executable method) {
    Summary summary = summaries.get(method);
    if (summary == null) {
      summary = close(method);
      summaries.put(method, summary);
    }
    return summary;
  }

  private Summary close(Executable root) {
    List<Executable> reached = new ArrayList<>(List.of(root));
    Set<Field> reads = new HashSet<>();
    Set<Class<?>> assumedFinal = new HashSet<>();
    boolean hasLoops = false;
    for (int i = 0; i < reached.size(); i++) {
      Scan scan = scanOf(reached.get(i));
      if (!scan.isPure) {
        return IMPURE;
      }
      reads.addAll(scan.reads);
      assumedFinal.addAll(scan.assumedFinal);
      hasLoops |= scan.hasLoops;
      for (Executable callee : scan.callees) {
        int place = reached.indexOf(callee);
        hasLoops |= place >= 0 && place <= i;
        if (place < 0) {
          reached.add(callee);
        }
      }
    }
    return new Summary(true, hasLoops, reads, assumedFinal);
  }

  private Scan scanOf(Executable method) {
    Scan scan = scans.get(method);
    if (scan == null) {
      scan = new Scan(method);
      // ecj keeps the table of a switch over an enum in a method that fills it on first use.
      if (!method.getName().startsWith("$SWITCH_TABLE$")) {
        try {
          scan.hasLoops = library.code(method).flow.hasLoops();
          new Analyzer<>(scan).analyze(Type.getInternalName(scan.owner), library.read(method));
        } catch (AnalyzerException | Unliftable unknown) {
          scan.isPure = false;
        }
      }
      scans.put(method, scan);
    }
    return scan;
  }

  /** The effects of one method's own instructions, from a flow analysis of what is fresh. */
  private final class Scan extends BasicInterpreter {
    final Executable method;
    final Class<?> owner;
    final Set<Field> reads = new HashSet<>();
    final Set<Class<?>> assumedFinal = new HashSet<>();
    final Set<Executable> callees = new LinkedHashSet<>();
    boolean isPure = true;
    boolean hasLoops;

    Scan(Executable method) {
      super(Opcodes.ASM9);
      this.method = method;
      owner = method.getDeclaringClass();
    }

    @Override
    public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      if (isInstanceMethod && local == 0 && !(method instanceof Method)) {
        return FRESH;
      }
      return isInstanceMethod && local == 0 && owner.isAssignableFrom(model)
          ? MODEL
          : super.newParameterValue(isInstanceMethod, local, type);
    }

    @Override
    public BasicValue merge(BasicValue first, BasicValue second) {
      if (first.equals(second) || !first.isReference() || !second.isReference()) {
        return super.merge(first, second);
      }
      isPure &= !first.equals(MODEL) && !second.equals(MODEL);
      isPure &= !first.equals(FRESH_ROWS) && !second.equals(FRESH_ROWS);
      return BasicValue.REFERENCE_VALUE;
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
      if (instruction instanceof FieldInsnNode field) {
        reads.add(Library.field(Library.load(field.owner, owner), field.name));
      }
      if (instruction instanceof TypeInsnNode made) {
        Class<?> type = Library.load(made.desc, owner);
        isPure &=
            Jdk.owns(type) || (Jdk.owns(type.getSuperclass()) && type.getEnclosingMethod() == null);
        return FRESH;
      }
      return super.newOperation(instruction);
    }

    @Override
    public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
        throws AnalyzerException {
      int opcode = instruction.getOpcode();
      isPure &= opcode != PUTSTATIC;
      if (opcode == GETFIELD && instruction instanceof FieldInsnNode field) {
        reads.add(Library.field(Library.load(field.owner, owner), field.name));
      }
      return switch (opcode) {
        case NEWARRAY, ANEWARRAY -> FRESH;
        case CHECKCAST -> value;
        default -> super.unaryOperation(instruction, value);
      };
    }

    @Override
    public BasicValue binaryOperation(
        AbstractInsnNode instruction, BasicValue first, BasicValue second)
        throws AnalyzerException {
      if (instruction.getOpcode() == PUTFIELD) {
        isPure &= isFresh(first) && !second.equals(MODEL);
      }
      return instruction.getOpcode() == AALOAD && first.equals(FRESH_ROWS)
          ? FRESH_ROWS
          : super.binaryOperation(instruction, first, second);
    }

    @Override
    public BasicValue ternaryOperation(
        AbstractInsnNode instruction, BasicValue array, BasicValue index, BasicValue element)
        throws AnalyzerException {
      isPure &= isFresh(array) && !element.equals(MODEL);
      isPure &= !array.equals(FRESH_ROWS) || !element.isReference() || element.equals(FRESH_ROWS);
      return super.ternaryOperation(instruction, array, index, element);
    }

    @Override
    public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
        throws AnalyzerException {
      if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        boolean isLambda = dynamic.bsm.getOwner().endsWith("LambdaMetafactory");
        if (isLambda && dynamic.bsmArgs[1] instanceof Handle body) {
          int kind = body.getTag();
          call(
              body.getOwner(),
              body.getName(),
              body.getDesc(),
              kind == H_INVOKEVIRTUAL || kind == H_INVOKEINTERFACE,
              values,
              true);
        }
        isPure &= isLambda || !values.contains(MODEL);
      } else if (instruction instanceof MethodInsnNode call) {
        int opcode = call.getOpcode();
        call(
            call.owner,
            call.name,
            call.desc,
            opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE,
            values,
            false);
        boolean isOfJdk = call.owner.startsWith("java/") || call.owner.startsWith("[");
        if (isOfJdk
            && COPYING.contains(call.name)
            && (!call.name.equals("toArray") || values.size() == 1)) {
          return FRESH;
        }
      } else {
        return FRESH_ROWS;
      }
      return super.naryOperation(instruction, values);
    }

    private void call(
        String ownerName,
        String name,
        String descriptor,
        boolean isVirtual,
        List<? extends BasicValue> values,
        boolean isDeferred) {
      Class<?> named = Library.load(ownerName, owner);
      Executable callee = library.method(named, name, descriptor);
      boolean isOnModel = !Modifier.isStatic(callee.getModifiers()) && values.indexOf(MODEL) == 0;
      isPure &= values.lastIndexOf(MODEL) < (isOnModel ? 1 : 0);
      if (isVirtual && isOnModel) {
        callee = library.implementation(model, (Method) callee);
      } else if (isVirtual && !Jdk.owns(named) && !Modifier.isPrivate(callee.getModifiers())) {
        assumedFinal.add(named);
      }
      if (!Jdk.owns(callee.getDeclaringClass())) {
        callees.add(callee);
      } else if (name.equals("requireNonNull") || name.equals("getClass")) {
        return;
      } else {
        boolean mayWrite =
            !isDeferred
                && !values.isEmpty()
                && isFresh(values.get(name.equals("arraycopy") ? 2 : 0));
        hasLoops |= BaseStream.class.isAssignableFrom(named);
        isPure &= !isOnModel && !named.getPackageName().equals("java.util.function");
        isPure &= mayWrite || name.equals("<init>") || isHarmless(callee, named);
      }
    }

    private static boolean isHarmless(Executable callee, Class<?> named) {
      return Jdk.onlyReads(callee, named)
          || BaseStream.class.isAssignableFrom(named)
          || named == Optional.class
          || named == Comparator.class
          || callee.getName().equals("stream")
          || callee.getName().equals("iterator");
    }

    private static boolean isFresh(BasicValue value) {
      return value.equals(FRESH) || value.equals(FRESH_ROWS);
    }
  }
}
