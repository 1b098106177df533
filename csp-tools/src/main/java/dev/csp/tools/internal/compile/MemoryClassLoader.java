package dev.csp.tools.internal.compile;

import dev.csp.internal.model.Definition;
import dev.csp.processor.internal.emit.SolverClass;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Defines classes from their bytes, on top of the runtime's class loader. */
public final class MemoryClassLoader extends ClassLoader {
  private final Map<String, byte[]> classes;

  public MemoryClassLoader(Map<String, byte[]> classes) {
    super(Definition.class.getClassLoader());
    this.classes = classes;
  }

  /** The definition inside a generated solver. */
  public Definition definitionOf(String solverClass) {
    return definitionOf(this, solverClass);
  }

  /** The same for a solver of any loader. */
  public static Definition definitionOf(ClassLoader loader, String solverClass) {
    try {
      var constructor =
          loader
              .loadClass(SolverClass.definitionOf(solverClass))
              .asSubclass(Definition.class)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + solverClass, e);
    }
  }

  /** The lifter reads the bytes of an annotated class. */
  @Override
  public @Nullable InputStream getResourceAsStream(String file) {
    byte[] bytes = classes.get(file.replaceFirst("\\.class$", "").replace('/', '.'));
    return bytes == null ? super.getResourceAsStream(file) : new ByteArrayInputStream(bytes);
  }

  /** Its own classes come first, since the parent would open every jar to look for them. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(CompiledModel.PACKAGE + ".") || !classes.containsKey(name)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }
}
