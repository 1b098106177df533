package dev.csp.testing;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiFunction;

/** Loads the project's classes once more, each as a function has rewritten it. */
public final class RewritingLoader extends ClassLoader {
  private final BiFunction<String, byte[], byte[]> rewriting;

  /** The function takes a class's name and bytes. The counters stay shared with the caller. */
  public RewritingLoader(BiFunction<String, byte[], byte[]> rewriting) {
    super(RewritingLoader.class.getClassLoader());
    this.rewriting = rewriting;
  }

  /** A new instance of the copy of a class, as an interface of the JDK. */
  @SuppressWarnings("unchecked")
  public <T> T copyOf(Class<? extends T> type) throws ReflectiveOperationException {
    return (T) loadClass(type.getName()).getDeclaredConstructor().newInstance();
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolves)
      throws ClassNotFoundException {
    if (!name.startsWith("dev.csp.") || name.equals(Counters.class.getName())) {
      return super.loadClass(name, resolves);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    Class<?> original = getParent().loadClass(name);
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] bytes = rewriting.apply(name, in.readAllBytes());
      return defineClass(name, bytes, 0, bytes.length, original.getProtectionDomain());
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
