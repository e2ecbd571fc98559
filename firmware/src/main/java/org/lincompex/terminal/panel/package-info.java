/** The front panel's switches, leads and LEDs. It runs on the supervisor's thread. */
@NullMarked
package org.lincompex.terminal.panel;

import org.jspecify.annotations.NullMarked;
