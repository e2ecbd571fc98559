/** Simulated HF paths (CCIR 520): fading, noise and mistuning. */
@NullMarked
package org.lincompex.bench.path;

import org.jspecify.annotations.NullMarked;
