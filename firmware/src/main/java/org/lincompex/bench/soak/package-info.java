/** A long run of two mock terminals through every kind of trouble. */
@NullMarked
package org.lincompex.bench.soak;

import org.jspecify.annotations.NullMarked;
