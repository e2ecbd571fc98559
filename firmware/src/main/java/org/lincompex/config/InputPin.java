package org.lincompex.config;

/** The switches and leads. A rotary switch has two pins, of which {@code _0} is the low bit. */
public enum InputPin {
  PTT,
  STANDBY,
  CALIBRATE,
  LAMP_TEST,
  RX_CALIBRATION,
  NOISE_REDUCTION,
  PRIVACY,
  TX_MODE_0,
  TX_MODE_1,
  RX_MODE_0,
  RX_MODE_1,
  SYSTEM_0,
  SYSTEM_1,
  SEIZE,
  DIAL_PULSE,
  END_OF_DIALLING,
  RELEASE;

  @Override
  public String toString() {
    return Words.nameOf(this);
  }
}
