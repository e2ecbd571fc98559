package org.lincompex.bench.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lincompex.bench.audio.Clip;
import org.lincompex.bench.audio.Encoding;
import org.lincompex.bench.audio.TestFiles;
import org.lincompex.bench.instrument.Signals;
import org.lincompex.bench.speech.SpeechSample;
import org.lincompex.config.OutputPin;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Works `lincompex bench` in Chromium, from the keyboard. */
class BenchPageIT {
  private static ChromeDriver browser;
  private Process bench;

  @BeforeAll
  static void startBrowser() {
    browser = Chromium.start();
  }

  @AfterAll
  static void stopBrowser() {
    browser.quit();
  }

  @BeforeEach
  void openBench() throws IOException {
    bench =
        new ProcessBuilder(System.getProperty("lincompex.launcher"), "bench", "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    browser.get(bench.inputReader().readLine().replaceAll(".*(http\\S+).*", "$1"));
    await("the far end hears the near one", () -> isLit("far-signal"));
  }

  @AfterEach
  void closeBench() throws InterruptedException {
    try {
      browser.get("about:blank");
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    } finally {
      bench.destroy();
      bench.waitFor();
    }
  }

  @Test
  void calibrationCorrectsAMistuningOf60Hz() {
    // The far end would tune itself as the next word began, so the talker stops first.
    byId("talking").sendKeys(Keys.SPACE);
    byId("mistuning").sendKeys(Keys.ARROW_RIGHT.toString().repeat(60));
    await("an error of 60 Hz", () -> tuningErrorHz("far") == 60);
    assertThat(isLit("far-calibrated")).isFalse();

    byId("near-calibrate").sendKeys(Keys.SPACE);

    await("the far LED", () -> isLit("far-calibrated"));
    await("an error under 2 Hz", () -> tuningErrorHz("far") < 2);
    assertThat(byId("mistuning").getDomProperty("value")).isEqualTo("60");
    assertThat(tuningErrorHz("near")).isEqualTo(60);

    byId("far-calibrate").sendKeys(Keys.SPACE);

    await("the way back", () -> tuningErrorHz("near") < 2);
  }

  @Test
  void theFarPanelSaysThatNarrowFiltersCutOffTheTone() {
    byId("fading").sendKeys("None");
    byId("filter").sendKeys("Narrow");

    await("the cause", () -> byId("far").getText().contains("filter cuts off the control tone"));
  }

  @Test
  void aSecondReceiverShowsItsShare() {
    assertThat(byId("second-receiver").getText()).isEqualTo("no signal, share 0 %");

    byId("antenna").sendKeys("On its");

    await("a share", () -> byId("second-receiver").getText().matches(".*dBFS, share [1-9].*"));
  }

  @Test
  void aFileOfFourDifferentChannelsOffersEach(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("four.wav");
    Files.write(file, TestFiles.clean(8000, 4, Signals.noise(-20, 4, 1)));

    byId("file").sendKeys(file.toString());
    await("a choice", () -> byId("channel").isDisplayed());
    byId("channel").sendKeys("4");

    await("the file's name", () -> byId("speech").getText().equals("four.wav"));
    // The browser logs the first, refused upload.
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).hasSize(1);
  }

  @Test
  void aDialledNumberReachesTheExchangeAndIsReleased() {
    byId("number").sendKeys("2041", Keys.ENTER);
    await("the connection", () -> byId("far-call").getText().equals("connected 2041"));
    assertThat(isLit("far-loop-relay")).isTrue();

    byId("release").sendKeys(Keys.SPACE);
    await("the loop to open", () -> !isLit("far-loop-relay"));
  }

  @Test
  void switchesAndFaultsReachTheLeds() {
    for (OutputPin output : OutputPin.values()) {
      assertThat(byId("near-" + output + "-led").isDisplayed()).isTrue();
    }
    byId("far-privacy").sendKeys(Keys.SPACE);
    await("the privacy LED", () -> isLit("far-privacy"));

    byId("near-UNPLUGGED").sendKeys(Keys.SPACE);
    await("the fault LED", () -> isLit("near-fault"));
    assertThat(isLit("near-ptt")).isFalse();

    byId("near-UNPLUGGED").sendKeys(Keys.SPACE);
    await("the transmitter to key again", () -> isLit("near-ptt"));
  }

  @Test
  void theListenerFlipsBetweenQuietPausesAndTheNoiseOfSsb() {
    // An analyser takes the place of the loudspeaker.
    browser.executeScript(
        """
        Object.defineProperty(AudioContext.prototype, 'destination', {
          get() { return (window.ear ??= new AnalyserNode(this)); } });
        """);
    byId("listen").sendKeys(Keys.SPACE);
    await("speech", () -> heardDbfs() > -35);
    byId("talking").sendKeys(Keys.SPACE);
    await("a quiet line", () -> heardDbfs() < -60);

    browser.findElement(By.name("heard")).sendKeys(Keys.ARROW_RIGHT);

    await("the noise of the path", () -> heardDbfs() > -50);
  }

  @Test
  void anUploadsNameStaysTextAndThePageFitsAPhone(@TempDir Path folder) throws IOException {
    String name = "<img src=x>" + "long".repeat(20) + ".wav";
    new Clip(SpeechSample.samples(), 8000).write(folder.resolve(name), Encoding.PCM_16);

    byId("file").sendKeys(folder.resolve(name).toString());

    await("the file's name", () -> byId("speech").getText().equals(name));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    Object width = browser.executeScript("return document.documentElement.scrollWidth");
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    assertThat((Long) width).isLessThanOrEqualTo(360);
  }

  private static double heardDbfs() {
    String script =
        """
        if (!window.ear) return -200;
        const sound = new Float32Array(ear.fftSize);
        ear.getFloatTimeDomainData(sound);
        return 10 * Math.log10(1e-20 + (2 * sound.reduce((sum, x) => sum + x * x, 0)) / sound.length);
        """;
    return ((Number) browser.executeScript(script)).doubleValue();
  }

  private static double tuningErrorHz(String end) {
    return Double.parseDouble(byId(end + "-tuning-error").getText().replace(" Hz", ""));
  }

  private static boolean isLit(String led) {
    return "on".equals(byId(led + "-led").getDomAttribute("aria-label"));
  }

  private static WebElement byId(String id) {
    return browser.findElement(By.id(id));
  }

  private static void await(String what, BooleanSupplier condition) {
    new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(100))
        .withMessage(what)
        .until(ignored -> condition.getAsBoolean());
  }
}
