package org.lincompex.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static final Limit LIMIT = new Limit(-1, 2, "dB");

  @Test
  void worstReadingDecides() {
    assertThat(Check.worst("loss", LIMIT, 1.5, -0.9, 0).cells())
        .containsExactly("loss", "-0.90 dB", "-1 to 2 dB", "pass");
    assertThat(Check.worst("loss", LIMIT, -1, 2.01).cells()).contains("2.01 dB", "FAIL");
    assertThat(Check.worst("loss", Limit.atLeast(55, "dB"), 70, 54, 60).cells())
        .contains("54.00 dB", "at least 55 dB", "FAIL");
    assertThat(Check.worst("clicks", Limit.NONE, 3).cells()).contains("3", "none", "FAIL");
  }

  @Test
  void readingThatCouldNotBeTakenFails() {
    assertThat(Check.worst("time", LIMIT, 0, Double.NaN, 1).cells()).contains("not found", "FAIL");
  }

  @Test
  void columnsLineUp() {
    assertThat(TextTable.of(List.of("a", "b"), List.of(List.of("long", "x"))))
        .isEqualTo("a     b\nlong  x\n");
  }
}
