/** The demonstration: one call over a fading path, and a page to hear it on. */
@NullMarked
package org.lincompex.bench.demo;

import org.jspecify.annotations.NullMarked;
