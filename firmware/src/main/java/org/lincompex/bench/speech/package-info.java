/** Speech to send through the terminals. */
@NullMarked
package org.lincompex.bench.speech;

import org.jspecify.annotations.NullMarked;
