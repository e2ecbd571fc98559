/** When to key the transmitter, and when to calibrate. It runs on the audio thread. */
@NullMarked
package org.lincompex.terminal.keying;

import org.jspecify.annotations.NullMarked;
