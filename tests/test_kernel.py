"""The kernel as a beginner uses it, driven through Jupyter's protocol."""

import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from types import SimpleNamespace

import nbformat
import psutil
import pytest
from jupyter_client.kernelspec import get_kernel_spec
from jupyter_client.manager import start_new_kernel
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

PATIENCE = 120
posix_only = pytest.mark.skipif(os.name == "nt", reason="needs POSIX processes")


class Kernel:
    def __init__(self, manager, client):
        self.manager, self.client = manager, client

    def run(self, code, stop_at=None):
        """Runs a cell, and presses the stop button once it has printed `stop_at`."""
        result = SimpleNamespace(text="", error="", data={})

        def collect(message):
            content = message["content"]
            result.text += content.get("text", "") + content.get("data", {}).get("text/plain", "")
            result.error += re.sub(r"\x1b\[\d+m", "", "\n".join(content.get("traceback", [])))
            result.data |= content.get("data", {})
            if stop_at and stop_at in content.get("text", ""):
                self.manager.interrupt_kernel()

        self.client.execute_interactive(code, output_hook=collect, timeout=PATIENCE, allow_stdin=False)
        return result

    def ask(self, request, code):
        """A request about the place that | marks."""
        return request(code.replace("|", ""), code.index("|"), reply=True, timeout=PATIENCE)["content"]

    def threads_in(self, word):
        stacks = "Thread.getAllStackTraces().values().stream().map(Arrays::toString)"
        return int(self.run(f'{stacks}.filter(stack -> stack.contains("{word}")).count()').text)


@contextmanager
def new_kernel():
    manager, client = start_new_kernel(kernel_name="dialaride", startup_timeout=PATIENCE)
    try:
        yield Kernel(manager, client)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


@pytest.fixture(scope="module")
def kernel():
    with new_kernel() as kernel:
        kernel.offered_at_first = kernel.ask(kernel.client.complete, "var s = Solv|;")
        yield kernel


def test_tab_offers_the_courses_classes_before_any_cell_has_run(kernel):
    offer = kernel.offered_at_first
    assert "Solvers" in offer["matches"] and (offer["cursor_start"], offer["cursor_end"]) == (8, 12)


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("Solvers.al|g1(x)", "best θ for each tour"),
        ("Solvers.alg1|", "best θ for each tour"),
        ("Solvers.alg1(|", "best θ for each tour"),
        ("Solvers.alg1(|)", "alg1(Instance instance, long seed)"),
        ('Solvers.alg1(Instances.named("a (b"), |)', "random θ"),
        ('Solvers.alg1(Instances.named("vil|"))', "by its file name"),
        ("import java.time.*;\nint f() { return 1; }\nSolvers.alg2(|", "Alg.2"),
        ("var trips = Instances.random(3);\ntrips.build().requests();\nSolvers.exact(|", "least total length"),
        ("Insta|nces.random(3)", "throws InvalidInputException with the cause"),
    ],
)
def test_shift_tab_shows_our_javadoc(kernel, code, words):
    assert words in kernel.ask(kernel.client.inspect, code)["data"]["text/plain"]


def test_warming_up_leaves_no_names_behind(kernel):
    assert not [name for name in kernel.ask(kernel.client.complete, "|")["matches"] if "rehearsal" in name]


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("int one = 1;\n\nSolvers.alg1(city)", ["cannot find symbol: city", "line 3:", "Run All Above"]),
        ("city.requests().size()", ["earlier cell defines city"]),
        ("Solver.alg1(null)", ["Did you mean Solvers"]),
        ("Instances.randon(3)", ["Did you mean random"]),
        ('Instnace typo = Instances.named("village");', ["Did you mean Instance"]),
        ('Instances.named("village").requests.size()', ["()"]),
        ("Route(0, List.of())", ["new Route("]),
        ("int a = 1\nint b = 2;", ["line 1:", "semicolon"]),
        ('Solvers.alg1(Instances.named("village")', ["( is never closed"]),
        ('Solvers.alg1(Instances.named("village");', ["( is never closed"]),
        ('for (int i = 0; i < 3; i++) {\n  printf("}");', ["line 1:", "{ is never closed"]),
        ("Solvers.alg1(Instances.random(3))", [".build()"]),
        ("Solvers.alg2(Instances.builder())", [".build()"]),
        ("Instances.random(3).requests()", [".build()"]),
        ('Solvers.alg2(Instances.file("trips.csv"))', [".read()"]),
        ("Instances.named('village')", ["double quotes"]),
        ("Instances.random()", ["Shift+Tab"]),
        ("int late() { return missing; }\nlate()", ["missing", "Run All Above"]),
        ("class Lonely { Absent other; }", ["Absent"]),
        ("int third(List<Integer> xs) {\n  return xs.get(3);\n}\nthird(new ArrayList<>())", ["xs.get(3);", "from 0"]),
    ],
)
def test_the_usual_mistakes_get_advice(kernel, code, words):
    error = kernel.run(code).error
    assert all(word in error for word in words), error


def test_bad_input_shows_its_message_alone(kernel):
    error = kernel.run("Instances.random(3).capacity(0).build()").error
    assert "capacity is 0" in error and "\n" not in error and "Exception" not in error


@pytest.mark.parametrize(
    "code",
    [
        "class Hen { Egg egg = new Egg(); } class Egg { Hen hen; int n = 7; } new Hen().egg.n",
        "record Leaf(Tree of) implements Bit {} record Tree(Leaf a) {} interface Bit {} new Leaf(null).hashCode() + 7",
        "class Pup extends Dog {} class Dog { Pup pup; int n = 7; } new Pup().n",
    ],
)
def test_classes_in_a_cell_may_refer_to_each_other(kernel, code):
    assert kernel.run(code).text == "7"


def test_display_magics_and_tablesaw_are_at_hand(kernel, tmp_path):
    assert "dar-player" in kernel.run('display(Instances.named("village"));').data["text/html"]
    (tmp_path / "mine.jsh").write_text("int loaded = 42;")
    assert kernel.run(f"%load {(tmp_path / 'mine.jsh').as_posix()}").error == ""
    assert kernel.run('eval("loaded")').text == "42"
    assert kernel.run('Table.create(IntColumn.create("n", loaded, 1)).rowCount()').text == "2"


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("record Ring(List<Object> in) {} var ring = new Ring(new ArrayList<>()); ring.in().add(ring); ring", "itself"),
        ('new Object() { public String toString() { throw new AssertionError("shy"); } }', "shy"),
        ("int deep(int n) { return deep(n + 1); } deep(0)", "StackOverflowError"),
        ("{ var all = new ArrayList<long[]>(); while (true) all.add(new long[9999999]); }", "OutOfMemoryError"),
        ('"x".repeat(50_000_000)', "49900000 more characters"),
        ('throw new Error("x".repeat(5_000_000));', "Error: xxx"),
    ],
)
def test_no_value_and_no_error_hangs_it(kernel, code, words):
    result = kernel.run(code)
    assert words in result.text + result.error and len(result.text + result.error) < 200_000
    assert kernel.run("6 * 7").text == "42"


@pytest.mark.parametrize(
    "code",
    [
        '{ var big = Instances.random(14000).build(); System.out.println("go"); Solvers.alg2(big); }',
        'new Object() { public String toString() { System.out.println("go"); while (true) Interrupts.check(); } }',
        'System.out.println("go"); Thread.sleep(999_000);',
    ],
)
def test_the_stop_button_ends_the_work(kernel, code):
    assert kernel.run(code, stop_at="go").error.startswith("Stopped.")
    assert kernel.threads_in("dialaride.solver") == kernel.threads_in("toString") == 0


def test_a_students_own_loop_is_stopped_or_the_message_says_to_restart_and_exit_explains_itself():
    with new_kernel() as kernel:
        can_stop = int(kernel.run("Runtime.version().feature()").text) < 20
        error = kernel.run('void spin() { System.out.println("go"); while (true) {} } spin()', stop_at="go").error
        assert ("Stopped." if can_stop else "restart the kernel") in error
        assert kernel.threads_in("spin") == (0 if can_stop else 1)
        kernel.client.execute("System.exit(0)")
        while "text" not in (content := kernel.client.get_iopub_msg(timeout=PATIENCE)["content"]):
            pass
        assert "System.exit" in content["text"]
        assert kernel.manager.provisioner.process.wait(PATIENCE) == 0


def test_a_variable_that_fills_the_heap_gets_a_reply_or_ends_the_kernel_for_jupyter_to_restart():
    with new_kernel() as kernel:
        kernel.client.execute("var all = new ArrayList<long[]>(); while (true) all.add(new long[999]);")
        deadline = time.monotonic() + PATIENCE
        while kernel.manager.is_alive() and not kernel.client.shell_channel.msg_ready():
            assert time.monotonic() < deadline
            time.sleep(0.1)


@posix_only
def test_it_exits_when_its_server_is_killed():
    script = """
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="dialaride")
client.execute("while (true) {}")
print(manager.provisioner.pid, flush=True)
input()
"""
    with subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        java = psutil.Process(int(server.stdout.readline()))
        assert java.name() == "java"
        server.kill()
        deadline = time.monotonic() + 30
        with suppress(psutil.NoSuchProcess):
            while java.status() != psutil.STATUS_ZOMBIE:
                if time.monotonic() > deadline:
                    java.kill()
                    pytest.fail("the kernel outlived its server")
                time.sleep(0.1)


@posix_only
def test_the_starter_finds_another_jdk_after_an_update_or_names_a_command(tmp_path):
    spec = get_kernel_spec("dialaride")
    jdk = spec.argv[2]
    runtime = tmp_path / "bin/java"
    runtime.parent.mkdir()
    runtime.write_text("#!/bin/sh\necho java.base@21\n")
    runtime.chmod(0o755)

    def start(**environment):
        command = [sys.executable, Path(spec.resource_dir, "start.py"), tmp_path / "gone", "--version"]
        return subprocess.run(command, env=environment, capture_output=True, text=True)

    assert "Runtime Environment" in start(JAVA_HOME=jdk, PATH="").stdout
    assert "Runtime Environment" in start(JAVA_HOME=str(tmp_path), PATH=f"{runtime.parent}:{jdk}/bin").stdout
    refusal = start(PATH=str(runtime.parent))
    assert refusal.returncode == 1 and " install " in refusal.stderr and "Traceback" not in refusal.stderr


TABLE = 'Table.create("runs", DoubleColumn.create("cost", 1 / 3.0, 2))'
FIGURE = 'tech.tablesaw.plotly.api.Histogram.create("costs", new double[] {1, 2, 2})'
LEAST_CONTRAST = """output => {
    const channels = colour => [...colour.match(/[\\d.]+/g).map(Number), 1].slice(0, 4);
    const over = (top, below) => below.map((value, i) => top[i] * top[3] + value * (1 - top[3]));
    const behind = node => node
        ? over(channels(getComputedStyle(node).backgroundColor), behind(node.parentElement)) : [255, 255, 255];
    const light = rgb => rgb.map(v => v / 255).map(v => v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4)
        .reduce((sum, v, i) => sum + v * [0.2126, 0.7152, 0.0722][i], 0.05);
    return Math.min(...[...output.querySelectorAll("pre, pre *")].map(node => {
        const ratio = light(over(channels(getComputedStyle(node).color), behind(node))) / light(behind(node));
        return Math.max(ratio, 1 / ratio);
    }));
}"""


def test_jupyterlab_reads_idle_and_shows_help_and_readable_errors_in_both_themes(lab, page):
    cells = ["Solvers.alg1(city)", "List.of(1).get(2)", TABLE, FIGURE, "Solvers.alg1("]
    notebook = new_notebook(cells=[new_code_cell(code) for code in cells])
    notebook.metadata.kernelspec = {"name": "dialaride", "display_name": "Java (Dial-a-Ride)"}
    nbformat.write(notebook, lab.root / "mistakes.ipynb")
    page.goto(f"{lab.url}lab/workspaces/mistakes/tree/mistakes.ipynb?token={lab.token}")
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Ride) | Idle")
    editors = page.locator(".jp-Cell .cm-content")
    editors.first.click()
    for _ in cells[:-1]:
        page.keyboard.press("Shift+Enter")
    errors = page.locator('.jp-OutputArea-output[data-mime-type="application/vnd.jupyter.stderr"]')
    expect(errors).to_have_count(2)
    for theme in ("Dark", "Light"):
        page.get_by_role("menuitem", name="Settings", exact=True).click()
        page.locator(".lm-Menu").get_by_text("Theme", exact=True).click()
        page.locator(".lm-Menu").get_by_text(f"JupyterLab {theme}", exact=True).click()
        expect(page.locator("body")).to_have_attribute("data-jp-theme-name", f"JupyterLab {theme}")
        expect(page.locator("#jupyterlab-splash")).to_have_count(0)
        contrast = min(error.evaluate(LEAST_CONTRAST) for error in errors.all())
        print(f"{theme}: {contrast:.1f}:1")
        assert 4.5 <= contrast <= 21
        expect(page.get_by_role("cell", name="0.333", exact=True)).to_be_attached()
        text_colour = {"Dark": "rgb(255, 255, 255)", "Light": "rgba(0, 0, 0, 0.87)"}[theme]
        expect(page.locator(".jp-Cell .js-plotly-plot .gtitle")).to_have_css("fill", text_colour)
        expect(page.locator(".jp-Cell .js-plotly-plot .main-svg").first).to_have_css(
            "background-color", "rgba(0, 0, 0, 0)"
        )
        assert page.locator(".jp-Cell .js-plotly-plot").bounding_box()["height"] > 300
    editors.last.click()
    page.keyboard.press("End")
    page.keyboard.press("Shift+Tab")
    expect(page.locator(".jp-Tooltip")).to_contain_text("best θ for each tour")
