/** The receiving side, from the radio to the line (clause 5.3). */
@NullMarked
package org.lincompex.receive;

import org.jspecify.annotations.NullMarked;
