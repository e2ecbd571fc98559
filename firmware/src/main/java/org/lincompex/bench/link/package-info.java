/** Two terminals on mock boards joined by an HF path, and plain SSB to compare them with. */
@NullMarked
package org.lincompex.bench.link;

import org.jspecify.annotations.NullMarked;
