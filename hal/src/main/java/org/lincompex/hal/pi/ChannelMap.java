package org.lincompex.hal.pi;

/** Which channel of each stereo pair the line is on. The radio has the other. */
public record ChannelMap(boolean lineInIsLeft, boolean lineOutIsLeft) {}
