/** What both ends of a circuit agree on. */
@NullMarked
package org.lincompex.air;

import org.jspecify.annotations.NullMarked;
