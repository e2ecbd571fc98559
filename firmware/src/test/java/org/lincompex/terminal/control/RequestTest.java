package org.lincompex.terminal.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lincompex.terminal.Refusal;
import org.lincompex.terminal.TestRun;

class RequestTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "status",
        "calibrate",
        "reload",
        "release",
        "dial 0123",
        "test -1 480000 0 keyed",
        "test 0 -1 8 unkeyed"
      })
  void aRequestIsReadAsItWasWritten(String line) throws Refusal {
    assertThat(Request.parse(line)).hasToString(line);
    assertThat(Request.parse(" " + line + "\r")).hasToString(line);
  }

  @ParameterizedTest
  @CsvSource({
    "'', unknown request",
    "status now, unknown request",
    "dial, unknown request",
    "dial 12x, digit",
    "test 1 1 1 maybe, unknown request",
    "test 480001 0 0 keyed, 0 to 60 s",
    "test 0 -2 0 keyed, 0 to 60 s",
    "test 0 0 -1 keyed, 0 to 60 s",
    "test 0 0 99999999999 keyed, 0 to 60 s"
  })
  void aMistakeIsRefusedWithItsCause(String line, String cause) {
    assertThatThrownBy(() -> Request.parse(line))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(cause);
  }

  @Provide
  Arbitrary<String> lines() {
    Arbitrary<String> number =
        Arbitraries.oneOf(Arbitraries.integers().between(-2, 500_000), Arbitraries.longs())
            .map(String::valueOf);
    Arbitrary<String> noise = Arbitraries.strings().all().ofMaxLength(60);
    Arbitrary<String> word =
        Arbitraries.oneOf(Arbitraries.of("status", "dial", "test", "keyed", ""), number, noise);
    return Arbitraries.oneOf(
        word.list().ofMaxSize(6).map(words -> String.join(" ", words)),
        word.map(digits -> "dial " + digits),
        number.list().ofSize(3).map(counts -> "test " + String.join(" ", counts) + " keyed"));
  }

  @Property(seed = "1111", tries = 3000)
  void anyLineEndsInABoundedRequestOrAShortRefusal(@ForAll("lines") String line) throws Refusal {
    Request request;
    try {
      request = Request.parse(line);
    } catch (Refusal refusal) {
      assertThat(refusal.getMessage()).hasSizeBetween(10, 200).doesNotContainPattern("\\p{Cntrl}");
      return;
    }
    assertThat(Request.parse(request.toString())).isEqualTo(request);
    if (request instanceof Request.Test test) {
      assertThat(new Integer[] {test.lineSamples(), test.radioSamples(), test.recordSamples()})
          .allMatch(count -> count >= Request.Test.NONE && count <= TestRun.LONGEST_SAMPLES);
    }
  }
}
