/** The sending side, from the line to the radio (clause 5.2). */
@NullMarked
package org.lincompex.transmit;

import org.jspecify.annotations.NullMarked;
