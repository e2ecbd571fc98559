package org.lincompex.config;

/**
 * One wire of the header.
 *
 * @param gpio the Broadcom number, not the position on the header
 * @param activeHigh whether "on" is the high level
 */
public record Pin(int gpio, boolean activeHigh) {}
