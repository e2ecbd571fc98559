/** Measures the signal path against each clause of the Recommendation. */
@NullMarked
package org.lincompex.bench.selftest;

import org.jspecify.annotations.NullMarked;
