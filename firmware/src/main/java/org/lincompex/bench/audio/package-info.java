/** Audio files and pipes, and conversion between their rates. */
@NullMarked
package org.lincompex.bench.audio;

import org.jspecify.annotations.NullMarked;
