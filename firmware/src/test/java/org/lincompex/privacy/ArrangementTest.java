package org.lincompex.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * An arrangement is written as each band's slot, lowest band first, with ' if it is turned over.
 */
class ArrangementTest {
  private final List<String> inUse =
      List.of(Arrangement.usable()).stream().map(ArrangementTest::written).toList();

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "0 1 2 3 4, false",
        "4' 3' 2' 1' 0', false",
        "1 3 0 4 2, true",
        "3 1' 4 0 2, false",
        "4 2 0 1' 3, false",
        "4 2 0 1 3, false",
        "4 2 0' 1 3, true",
        "4' 2 0' 1 3, false",
        "1' 0' 4 2 3', false",
        "1' 0 4 2 3', true"
      })
  void noBandStaysPutOrMirroredAndNoNeighboursStayJoined(String arrangement, boolean usable) {
    assertThat(inUse.contains(arrangement)).isEqualTo(usable);
  }

  @Test
  void eachFillsEverySlot() {
    assertThat(inUse)
        .hasSize(528)
        .doesNotHaveDuplicates()
        .allSatisfy(arrangement -> assertThat(arrangement).contains("0", "1", "2", "3", "4"));
  }

  /** Terminals of different ages must understand each other. */
  @Test
  void aKeyAlwaysGivesTheSameRound() {
    assertThat(steps("albatross", 0, 8))
        .containsExactly(
            "3 2 0 4 1",
            "1 3 4' 0' 2'",
            "2 4' 1 0' 3'",
            "1 2' 4 0' 3'",
            "2' 0 3' 4' 1",
            "2 4 3 1 0",
            "2 0' 1' 4 3'",
            "3 0 4' 2' 1");
    assertThat(steps("albatross", -20, 0)).isEqualTo(steps("albatross", 20, 40));
    assertThat(steps("Albatross", 0, 8)).doesNotContainAnyElementsOf(steps("albatross", 0, 8));
  }

  private static List<String> steps(String key, int from, int to) {
    ArrangementSequence sequence = new ArrangementSequence(PrivacyKey.of(key));
    return IntStream.range(from, to).mapToObj(sequence::at).map(ArrangementTest::written).toList();
  }

  private static String written(Arrangement arrangement) {
    return IntStream.range(0, BandPlan.BANDS)
        .mapToObj(band -> arrangement.slotOf(band) + (arrangement.inverts(band) ? "'" : ""))
        .collect(Collectors.joining(" "));
  }
}
