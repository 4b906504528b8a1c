package org.tokenswap.io;

import org.tokenswap.model.Instance;
import org.tokenswap.solver.engine.Expectation;

/** An instance as a file gives it, with the answer that the file expects. */
public record Case(Instance instance, Expectation expected) {}
