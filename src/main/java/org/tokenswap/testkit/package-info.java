/** Supported API: generators and assertions for testing token swapping solvers written for the JVM. */
@NullMarked
package org.tokenswap.testkit;

import org.jspecify.annotations.NullMarked;
