package dev.csp.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.BoundingBox;
import dev.csp.tools.internal.cli.Csp;
import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.run.Streams;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the scripts of the reports draw in a real browser. */
class ReportPagesTest {
  private static final Path FOLDER = Path.of("target/reports");
  private static final String EXAMPLES = "../../examples/src/main/";
  private static final String MODELS = "src/test/models/";
  private static Playwright playwright;
  private static Browser browser;

  /** Errors of the scripts, requests to the network, and dialogues that a label has opened. */
  private final List<String> faults = new ArrayList<>();

  @BeforeAll
  static void launch() throws IOException {
    Files.createDirectories(FOLDER);
    Path chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, 0))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("there is no chromium on the PATH"));
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
  }

  @AfterAll
  static void close() {
    playwright.close();
  }

  @AfterEach
  void pageRunsCleanlyAndOffline() {
    assertThat(faults).isEmpty();
  }

  private Page report(String name, String... arguments) {
    Path file = FOLDER.resolve(name + ".html").toAbsolutePath();
    StringWriter err = new StringWriter();
    Csp csp =
        new Csp(
            InputStream.nullInputStream(),
            new Streams(Writer.nullWriter(), new PrintWriter(err), false),
            new CacheFolder(FOLDER.resolve("cache")));
    int status =
        csp.execute(
            Stream.concat(Stream.of(arguments), Stream.of("--report", file.toString()))
                .toArray(String[]::new));
    assertThat(status).as(err.toString()).isZero();

    Page page = browser.newPage(new Browser.NewPageOptions().setViewportSize(1100, 800));
    page.onPageError(faults::add);
    page.onDialog(
        dialog -> {
          faults.add(dialog.message());
          dialog.dismiss();
        });
    page.onRequest(
        request ->
            faults.addAll(request.url().startsWith("file:") ? List.of() : List.of(request.url())));
    page.navigate(file.toUri().toString());
    page.screenshot(
        new Page.ScreenshotOptions().setPath(FOLDER.resolve(name + ".png")).setFullPage(true));
    return page;
  }

  private static List<String> texts(Page page, String selector) {
    return page.locator(selector).allTextContents();
  }

  @Test
  void rosterIsAColouredGridWithItsObjectiveOverTime() {
    String data = EXAMPLES + "data/";
    Page page =
        report(
            "grid",
            "solve",
            EXAMPLES + "csp/ward.csp",
            "--data",
            data + "nurses.csv",
            "--data",
            data + "demand.csv",
            "--data",
            "wish=" + data + "wishes.csv");

    assertThat(texts(page, ".labels th")).contains("Mon", "Sun", "Nurse B, part time", "=Agency");
    assertThat(
            page.evaluate(
                "new Set([...document.querySelectorAll('.labels td')].map(cell => cell.textContent + getComputedStyle(cell).backgroundColor)).size"))
        .isEqualTo(3);
    assertThat(
            page.evaluate(
                "new Set([...document.querySelectorAll('.labels td')].map(cell => getComputedStyle(cell).backgroundColor)).size"))
        .isEqualTo(3);
    assertThat(
            page.evaluate(
                "Chart.getChart(document.querySelector('canvas')).data.datasets.map(line => line.label + ' ' + line.data.at(-1).y).join()"))
        .isEqualTo("objective 17,bound 17");
  }

  @Test
  void tasksOfAGlobalAreBarsAsLongAsTheyTake() {
    Page page = report("gantt", "solve", MODELS + "shop.csp");
    BoundingBox six = page.locator(".gantt .bar[title^='chair, saw']").boundingBox();
    BoundingBox three = page.locator(".gantt .bar[title^='table, saw']").boundingBox();

    assertThat(texts(page, ".gantt .name")).containsExactly("saw", "glue", "paint", "");
    assertThat(six.width / three.width).isBetween(1.95, 2.05);
    assertThat(six.x + six.width <= three.x + 1 || three.x + three.width <= six.x + 1).isTrue();
  }

  @Test
  void tasksInPlainJavaAreFoundByTheirRule() {
    Page page =
        report(
            "gantt-of-a-class",
            "solve",
            "../../benchmarks/classes/plans/FlexibleJobShop.java",
            "--patience=200ms");

    assertThat(texts(page, ".gantt .name")).hasSizeBetween(3, 20);
    assertThat(page.locator(".gantt .bar").count())
        .isEqualTo(((Number) page.evaluate("data.solutions[0][0].rows.flat().length")).intValue());
  }

  @Test
  void binsShowTheirLoadsAgainstTheirLimits() {
    Page page = report("loads", "solve", EXAMPLES + "java/com/example/annotated/Deployment.java");

    assertThat(texts(page, ".loads .figure"))
        .hasSize(6)
        .allMatch(figure -> figure.endsWith(" of 32"));
    assertThat(page.locator(".loads .bar").count()).isEqualTo(7);
  }

  @Test
  void circuitIsItsStopsInOrderAndLabelsStayText() {
    String hostile = "</script><img src=x onerror=alert(1)>";
    Page page =
        report(
            "tour",
            "solve",
            MODELS + "round.csp",
            "--set",
            "town=[Depot, \"" + hostile + "\", Mill, \"Quay, north\"]");

    assertThat(texts(page, ".tour li"))
        .containsExactly("Depot", hostile, "Mill", "Quay, north", "back to Depot");
    assertThat(page.locator("img").count()).isZero();
  }

  @Test
  void searchCanBeSteppedThrough() {
    Page page =
        report(
            "search",
            "solve",
            EXAMPLES + "csp/queens.csp",
            "--set=N=6",
            "--propagation=forward",
            "--variable-order=input");
    page.click("#next");
    page.click("#next");

    assertThat(texts(page, "[aria-current=true]")).containsExactly("row[2] = 3");
    assertThat(texts(page, "#domains tr")).contains("row[3]5..6");
    assertThat(page.locator("circle").count()).isEqualTo(6);
  }

  @Test
  void comparisonHasChartsAndATable() {
    Page page =
        report(
            "compare",
            "compare",
            EXAMPLES + "csp/queens.csp",
            "--set=N=4..8",
            "--arc=ac3,ac4,ac2001",
            "--repeats=1");

    assertThat(page.locator("canvas[width]").count()).isEqualTo(2);
    assertThat(texts(page, "tr")).anyMatch(row -> row.startsWith("N=8arc=ac200192"));
  }
}
