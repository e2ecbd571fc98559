package org.lincompex.bench.selftest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lincompex.air.ChannelSettings;
import org.lincompex.air.LincompexSystem;

/** Every clause of every system, by the measurements that the selftest command makes. */
class ConformanceTest {
  private static final List<String> CLAUSES =
      List.of(
          "5.2.1.1",
          "5.2.1.2",
          "5.2.2",
          "5.2.3",
          "5.2.4",
          "5.3.1.1",
          "5.3.1.2.1",
          "5.3.1.2.2",
          "5.3.1.3",
          "5.3.2.1",
          "5.3.2.2",
          "5.3.2.3",
          "5.3.3",
          "5.3.4",
          "5.3.5",
          "5.4",
          "5.5",
          "5.6",
          "5.7",
          "455-1",
          "ours");

  @TestFactory
  Stream<DynamicContainer> everySystemMeetsEveryClause() {
    return Arrays.stream(LincompexSystem.values())
        .map(system -> dynamicContainer("system " + system, byClause(system)));
  }

  private static Stream<DynamicTest> byClause(LincompexSystem system) {
    List<Finding> findings = SelfTest.of(ChannelSettings.defaults(system)).findings();
    assertThat(findings).extracting(Finding::clause).hasSameElementsAs(CLAUSES);
    return findings.stream()
        .map(
            finding ->
                dynamicTest(
                    finding.clause() + " " + finding.check().what(),
                    () ->
                        assertThat(finding.check().value())
                            .as("system %s, %s", system, finding.cells())
                            .matches(finding.check().limit()::allows)));
  }
}
