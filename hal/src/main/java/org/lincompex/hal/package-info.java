/** What the firmware asks of a board. */
@NullMarked
package org.lincompex.hal;

import org.jspecify.annotations.NullMarked;
