/** Fixed-point blocks that know nothing of Lincompex. None is safe for two threads. */
@NullMarked
package org.lincompex.dsp;

import org.jspecify.annotations.NullMarked;
