/** Lines a circuit up through the test port of a running terminal. */
@NullMarked
package org.lincompex.bench.lineup;

import org.jspecify.annotations.NullMarked;
