package org.lincompex.terminal;

/**
 * Both inputs during a {@link TestRun}, at 8 kHz.
 *
 * @param lineClippedFrames how many of the codec's frames were at full scale
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
public record Recording(int[] line, int[] radio, int lineClippedFrames, int radioClippedFrames) {}
