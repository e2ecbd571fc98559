package org.lincompex.hal;

/** Everything that a terminal touches. Each part may be real or a mock, whatever the others are. */
public record Board(
    Codec codec, Pins pins, Clock clock, RealTime realTime, ServiceManager serviceManager) {}
