/** The real board: Java Sound, Pi4J, and the C libraries of Linux and systemd. */
@NullMarked
package org.lincompex.hal.pi;

import org.jspecify.annotations.NullMarked;
