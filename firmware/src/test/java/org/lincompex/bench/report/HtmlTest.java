package org.lincompex.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HtmlTest {
  private static final String MARKUP = "\"></script><b>'&";

  @Test
  void textStaysText() {
    String body =
        Html.table(List.of(MARKUP), List.of(List.of(MARKUP)))
            + new Plot(MARKUP, MARKUP, MARKUP).trace(MARKUP, new double[1], new double[1]).html();
    assertThat(Html.page(MARKUP, body))
        .doesNotContain("<b>")
        .contains("<td>&quot;&gt;&lt;/script&gt;&lt;b&gt;&#39;&amp;</td>");
  }

  @Test
  void plottingLibraryIsInlinedOnlyWhereNeeded() {
    String plot = new Plot("t", "x", "y").trace("a", new double[1], new double[1]).html();
    assertThat(Html.page("t", plot)).contains("var uPlot=").doesNotContain(" src=", "@import");
    assertThat(Html.page("t", "<p>words</p>")).doesNotContain("<script");
  }

  @Test
  void valueThatCouldNotBeMeasuredIsAGap() {
    Plot plot = new Plot("t", "x", "y");
    plot.trace("a", new double[] {1, 2}, new double[] {Double.NaN, 0.12345});
    assertThat(plot.html()).contains("[null,0.123]");
  }
}
