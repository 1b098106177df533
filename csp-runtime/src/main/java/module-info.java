/**
 * The runtime of generated solvers. The exported internal packages are for generated code and the
 * compiler alone, and change from one version to the next.
 */
@SuppressWarnings("module") // The modules that it exports to are built after it.
module dev.csp.runtime {
  requires static org.jspecify;

  // The jar has its own copy of ASM, under another name.
  requires static org.objectweb.asm;
  requires static org.objectweb.asm.tree;
  requires static org.objectweb.asm.tree.analysis;

  exports dev.csp;
  exports dev.csp.events;
  exports dev.csp.options;
  exports dev.csp.internal.arithmetic;
  exports dev.csp.internal.host;
  exports dev.csp.internal.network;
  exports dev.csp.internal.checkpoint to
      dev.csp.tools,
      dev.csp.spark;
  exports dev.csp.internal.encoding to
      dev.csp.tools,
      dev.csp.spark;
  exports dev.csp.internal.plan to
      dev.csp.tools,
      dev.csp.spark;
  exports dev.csp.internal.search to
      dev.csp.tools,
      dev.csp.spark;
}
