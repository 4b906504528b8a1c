/** Internal: sweeps on Apache Spark. Only a build that has Spark compiles it. */
@NullMarked
package org.tokenswap.sweep.spark;

import org.jspecify.annotations.NullMarked;
