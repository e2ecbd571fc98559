/** Signal generators and meters. A signal is a double[] at 8 kHz whose full scale is 1. */
@NullMarked
package org.lincompex.bench.instrument;

import org.jspecify.annotations.NullMarked;
