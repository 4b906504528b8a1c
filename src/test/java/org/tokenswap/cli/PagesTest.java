package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tokenswap.cli.Run.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tokenswap.Oracle;
import org.tokenswap.audit.FaultySolver;
import org.w3c.dom.Document;

class PagesTest {
    private static final String HOSTILE = json(
            "{'name':'</title><img src=x>','edges':[['</script><img>','=1+1'],['=1+1','a\\nb\\u0001']],"
                    + "'initial':{'</script><img>':'<img src=y>'},'target':{'a\\nb\\u0001':'<img src=y>'},'optimum':1}");

    @TempDir
    Path folder;

    /** Opens a page with a script after it, and returns what the script passed to {@code report}. */
    private String inBrowser(Path page, String script) throws Exception {
        Oracle.assumeInstalled("chromium");
        Path probed = Files.writeString(
                folder.resolve("probed.html"),
                Files.readString(page)
                        + "<script>const report = (x) => document.body.dataset.report = (document.body.dataset.report || '') + '|' + x;"
                        + script + "</script>");
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--virtual-time-budget=20000",
                "--dump-dom",
                probed.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Matcher report = Pattern.compile("data-report=\"([^\"]*)\"")
                .matcher(new String(browser.getInputStream().readAllBytes(), UTF_8));
        browser.waitFor();
        assertThat(report.find()).isTrue();
        return report.group(1);
    }

    private Path draw(String instance, String name, String... more) {
        Path file = folder.resolve(name);
        Run.withInput(
                instance,
                Stream.concat(Stream.of("draw", "-", "--out", file.toString()), Stream.of(more))
                        .toArray(String[]::new));
        return file;
    }

    @Test
    void thePlayerFollowsMouseAndKeyboard() throws Exception {
        String script = """
                const where = () => report([...document.querySelectorAll('.token')].map((token) => token.dataset.vertex).join(''));
                const press = (key) => { document.body.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true})); where(); };
                where();
                press('ArrowLeft');
                press('ArrowRight');
                press('End');
                document.getElementById('back').click(); where();
                press('Home');
                document.getElementById('play').click();
                setTimeout(() => { where(); report(document.getElementById('caption').textContent); }, 5000);
                """;
        assertThat(inBrowser(draw(json("{'graph':'path:3','mapping':{'0':2}}"), "page.html"), script))
                .isEqualTo("|012|012|102|201|102|012|201|2 of 2 swaps done");
    }

    @Test
    void namesStayTextInPages() throws Exception {
        String script =
                "report(document.images.length + ' images'); report(document.scripts.length + ' scripts'); report(document.body.textContent.includes('=1+1'));";
        assertThat(inBrowser(draw(HOSTILE, "page.html"), script)).isEqualTo("|0 images|3 scripts|true");
        Path report = folder.resolve("report.html");
        Run.withInput(HOSTILE, "crosscheck", "-", "--html", report.toString()).expect(1);
        assertThat(inBrowser(report, script)).isEqualTo("|0 images|1 scripts|true");
    }

    @Test
    void theStripIsWellFormedWithAFramePerStep() throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(draw(HOSTILE, "strip.svg").toFile());
        assertThat(svg.getDocumentElement().getTextContent()).contains("</script><img>", "start", "after swap 2");
        assertThat(svg.getElementsByTagName("img").getLength()).isZero();
    }

    @Test
    void anAuditPageHasThePlotAndTheCounterexample() {
        Path page = folder.resolve("audit.html");
        Run.of(
                        "audit",
                        "instances/grid.json",
                        "--solver",
                        FaultySolver.command("padded"),
                        "--html",
                        page.toString(),
                        "--out",
                        folder.toString())
                .expect(0);
        assertThat(page).content().contains("1 with length 7 and optimum 5", "smallest suboptimal", "class='token'");
    }

    @Test
    void thePageSaysWhatIsProven() throws IOException {
        String leaf = Files.readString(Path.of("instances/happy-leaf.json"));
        assertThat(draw(json("{'graph':'path:3','mapping':{'0':2}}"), "a.html"))
                .content()
                .contains("Optimal: 2 swaps. The tokens must travel 4 edges");
        assertThat(draw(leaf, "b.html", "--method", "approx")).content().contains("Not proven optimal", "at least 20");
        assertThat(draw(json("{'vertices':2,'edges':[],'mapping':{'0':1}}"), "c.html"))
                .content()
                .contains("Infeasible: the component of vertex 0");
        assertThat(draw(json("{'vertices':0,'edges':[],'mapping':{}}"), "d.svg"))
                .exists();
    }

    @Test
    void anInputIsNeverDrawnOver() throws IOException {
        Path input = Files.copy(Path.of("instances/grid.json"), folder.resolve("input.html"));
        Run.of("draw", input.toString(), "--out", input.toString()).expectBadInput("is an input");
        assertThat(input).hasSameTextualContentAs(Path.of("instances/grid.json"));
    }
}
