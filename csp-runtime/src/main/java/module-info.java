/**
 * The runtime of generated solvers. The exported internal packages are for generated code and the
 * compiler alone, and change from one version to the next.
 */
@SuppressWarnings("module") // The modules that it exports to are built after it.
module dev.csp.runtime {
  requires static org.jspecify;

  // Entities are copied without running their constructors.
  requires jdk.unsupported;

  // The jar has its own copy of ASM, under another name.
  requires static org.objectweb.asm;
  requires static org.objectweb.asm.tree;
  requires static org.objectweb.asm.tree.analysis;

  exports dev.csp;
  exports dev.csp.events;
  exports dev.csp.options;
  exports dev.csp.internal.base;
  exports dev.csp.internal.constraints;
  exports dev.csp.internal.host;
  exports dev.csp.internal.model;
  exports dev.csp.internal.network;
  exports dev.csp.internal.fd.search to
      dev.csp.spark;
  exports dev.csp.internal.flat to
      dev.csp.tools;
  exports dev.csp.internal.presolve to
      dev.csp.tools;
  exports dev.csp.internal.run to
      dev.csp.tools,
      dev.csp.spark;
  exports dev.csp.internal.solve to
      dev.csp.tools,
      dev.csp.spark;
}
