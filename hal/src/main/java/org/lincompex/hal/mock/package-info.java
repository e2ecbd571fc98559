/** A board with no hardware, which fails on demand. */
@NullMarked
package org.lincompex.hal.mock;

import org.jspecify.annotations.NullMarked;
