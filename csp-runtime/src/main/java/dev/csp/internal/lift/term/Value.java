package dev.csp.internal.lift.term;

/** What a local, a stack slot or a field holds while a method is lifted. */
public interface Value {}
