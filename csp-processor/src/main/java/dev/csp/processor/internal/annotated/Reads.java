package dev.csp.processor.internal.annotated;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that a member may read, through the members that it uses. Where the instance
 * gets out of sight, that is all of them.
 */
final class Reads {
  private final Trees trees;
  private final Members members;
  private final Map<Element, Uses> known = new HashMap<>();

  Reads(Trees trees, Members members) {
    this.trees = trees;
    this.members = members;
  }

  Uses of(Element member) {
    return known.computeIfAbsent(
        member,
        key -> {
          Uses uses = new Uses();
          uses.follow(member);
          return uses;
        });
  }

  /** Whether a method may read a variable, or a field may hold a way to one. */
  boolean mayReachVariables(Element member) {
    boolean holdsObject = member.getKind().isField() && !member.asType().getKind().isPrimitive();
    return !of(member).variables.isEmpty()
        || (holdsObject && !ofConstruction().variables.isEmpty());
  }

  /** What the constructors and the instance initialisers use. */
  Uses ofConstruction() {
    Uses uses = new Uses();
    uses.followConstruction();
    return uses;
  }

  /** The annotated fields that some code uses. */
  final class Uses extends TreePathScanner<@Nullable Void, @Nullable Void> {
    final Set<Element> variables = new LinkedHashSet<>();
    final Set<Element> written = new LinkedHashSet<>();
    final Set<Element> parameters = new LinkedHashSet<>();

    /** Whether some of the code is in a lambda or a class, and so runs later. */
    boolean isDeferred;

    private final Set<Element> followed = new HashSet<>();
    private final Deque<TreePath> queue = new ArrayDeque<>();
    private boolean isScanning;
    private boolean isConstruction;

    private void follow(Element member) {
      Element actual =
          member instanceof ExecutableElement method ? members.implementation(method) : member;
      for (Element target : List.of(member, actual)) {
        TreePath path = trees.getPath(target);
        if (Members.isStatic(target) || !followed.add(target)) {
          continue;
        }
        if (path != null) {
          enqueue(path);
        } else if (!target.getModifiers().contains(Modifier.ABSTRACT)) {
          variables.addAll(members.variables());
        }
      }
    }

    private void followConstruction() {
      isConstruction = true;
      for (TypeElement owner : members.lineage) {
        TreePath path = trees.getPath(owner);
        if (path == null || !followed.add(owner)) {
          continue;
        }
        for (Tree member : trees.getTree(owner).getMembers()) {
          if (member instanceof BlockTree
              || (member instanceof MethodTree method && method.getReturnType() == null)) {
            enqueue(new TreePath(path, member));
          }
        }
      }
    }

    private void enqueue(TreePath path) {
      queue.add(path);
      if (!isScanning) {
        isScanning = true;
        while (!queue.isEmpty()) {
          scan(queue.remove(), null);
        }
        isScanning = false;
      }
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      Tree parent = getCurrentPath().getParentPath().getLeaf();
      if (!isThis(tree)) {
        use(trees.getElement(getCurrentPath()));
      } else if (!(parent instanceof MemberSelectTree
          || parent instanceof MemberReferenceTree
          || (parent instanceof MethodInvocationTree call
              && call.getMethodSelect().equals(tree)))) {
        variables.addAll(members.variables());
      }
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      if (tree.getIdentifier().contentEquals("this")) {
        variables.addAll(members.variables());
      } else {
        use(trees.getElement(getCurrentPath()));
      }
      return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      use(trees.getElement(getCurrentPath()));
      isDeferred = true;
      return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
      isDeferred = true;
      return super.visitLambdaExpression(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
      isDeferred |= tree.getClassBody() != null;
      return super.visitNewClass(tree, null);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
      write(tree.getVariable());
      return super.visitAssignment(tree, null);
    }

    @Override
    public @Nullable Void visitCompoundAssignment(
        CompoundAssignmentTree tree, @Nullable Void unused) {
      write(tree.getVariable());
      return super.visitCompoundAssignment(tree, null);
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree tree, @Nullable Void unused) {
      if (StatementTranslator.stepOf(tree) != 0) {
        write(tree.getExpression());
      }
      return super.visitUnary(tree, null);
    }

    private void write(ExpressionTree target) {
      if (target instanceof ArrayAccessTree element) {
        write(element.getExpression());
        return;
      }
      Element field = trees.getElement(new TreePath(getCurrentPath(), target));
      if (field != null && Members.isVariable(field)) {
        written.add(field);
      }
    }

    private void use(@Nullable Element element) {
      if (element == null || element.asType().getKind() == TypeKind.ERROR) {
        variables.addAll(element == null ? List.of() : members.variables());
      } else if (Members.isVariable(element)) {
        variables.add(element);
      } else if (Members.isParameter(element)) {
        parameters.add(element);
      } else if (isOfInstance(element) && element.getKind().isClass()) {
        variables.addAll(members.variables());
      } else if (isOfInstance(element) && element.getKind() == ElementKind.METHOD) {
        follow(element);
      } else if (isOfInstance(element)
          && element.getKind() == ElementKind.FIELD
          && !element.asType().getKind().isPrimitive()) {
        // The object may have been given a way back to the instance, or a variable's own array.
        follow(element);
        if (!isConstruction) {
          variables.addAll(ofConstruction().variables);
        }
      }
    }

    private boolean isOfInstance(Element element) {
      return !Members.isStatic(element)
          && element.getEnclosingElement() instanceof TypeElement owner
          && members.isAncestor(owner);
    }
  }

  static boolean isThis(Tree tree) {
    return tree instanceof IdentifierTree name
        && (name.getName().contentEquals("this") || name.getName().contentEquals("super"));
  }
}
