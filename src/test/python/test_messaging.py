"""What front ends rely on: Jupyter's messaging spec, and a command that runs as written."""

import re
import socket
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

import jupyter_kernel_test
import pytest
from jupyter_client import BlockingKernelClient, KernelManager
from jupyter_client.kernelspec import get_kernel_spec
from jupyter_kernel_test.msgspec_v5 import validate_message
from kernels import PATIENCE, Kernel, new_kernel, posix_only, start_kernel
from launcher import jdk


@pytest.fixture(scope="module")
def kernel():
    with new_kernel() as kernel:
        kernel.client.kernel_info(reply=True, timeout=PATIENCE)  # skips the replies left over from starting
        yield kernel


class TestMessagingSpec(jupyter_kernel_test.KernelTests):
    language_name, file_extension = "Java", ".jshell"
    code_hello_world = 'System.out.println("hello, world");'
    code_stderr = 'System.err.println("oh");'
    code_generate_error = "1 / 0"
    code_execute_result = [{"code": "6 * 7", "result": "42"}]
    code_display_data = [{"code": 'display(Instances.named("village"));', "mime": "text/html"}]
    code_inspect_sample = "Solvers.alg1"
    completion_samples = [{"text": "Solvers.gree", "matches": ["greedy("]}]
    complete_code_samples = ["1", "int i = 1;", "void f() {}"]
    incomplete_code_samples = ["void f() {", "Math.max(1,"]
    test_pager = test_history = test_clear_output = None  # optional, and IJava has none of them

    @classmethod
    def setUpClass(cls):
        cls.km, cls.kc = start_kernel()
        cls.kc.execute_interactive("", timeout=PATIENCE)

    def execute_helper(self, code):
        """The suite allows 0.1 s for each message, which a busy machine may miss."""
        receive = self.kc.iopub_channel.get_msg
        with patch.object(self.kc.iopub_channel, "get_msg", lambda timeout: receive(PATIENCE)):
            return super().execute_helper(code, timeout=PATIENCE)


def test_the_replies_that_the_suite_leaves_out_keep_to_its_schemas():
    with new_kernel() as kernel:
        client = kernel.client
        for request, name in (client.history, "history_reply"), (client.comm_info, "comm_info_reply"):
            validate_message(request(reply=True, timeout=PATIENCE), name)
        for name, content in ("interrupt", {}), ("shutdown", {"restart": False}):
            client.control_channel.send(client.session.msg(f"{name}_request", content))
            validate_message(client.get_control_msg(timeout=PATIENCE), f"{name}_reply")
        assert kernel.manager.provisioner.process.wait(PATIENCE) == 0


def test_an_error_aborts_the_waiting_cells_but_no_other_request_and_no_later_cell(kernel):
    client = kernel.client
    sent = [client.execute(code) for code in ("int ran = 1;", "1 / 0", "ran += 10;")]
    sent += [client.complete("Solv"), client.kernel_info(), client.execute("ran += 100;")]
    replies = kernel.replies(sent[:2])
    later = client.execute("ran += 1000;")  # while the aborts are still being sent
    assert replies[1]["status"] == "error" and "by zero" in replies[1]["traceback"][0]
    assert kernel.statuses([*sent[2:], later]) == ["aborted", "ok", "ok", "aborted", "ok"]
    assert kernel.published(sent[2]) == []
    assert kernel.run("ran").text == "1001"


def test_every_reply_to_a_cell_has_a_count_and_a_skipped_cell_uses_none_up(kernel):
    replies = kernel.replies([kernel.client.execute(code) for code in ("1", "1 / 0", "2")])
    replies += kernel.replies([kernel.client.execute("3")])
    first = replies[0]["execution_count"]
    counts = [(reply["status"], reply["execution_count"]) for reply in replies]
    assert counts == [("ok", first), ("error", first + 1), ("aborted", 0), ("ok", first + 2)]


@pytest.mark.parametrize("channel", ["heartbeat", "shell", "control", "stdin", "iopub"])
def test_it_exits_with_one_line_if_a_port_is_taken(channel):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        setting = {f"{channel.replace('heartbeat', 'hb')}_port": port}
        manager = KernelManager(kernel_name="dialaride", ip="127.0.0.1", cache_ports=False, **setting)
        manager.start_kernel(stderr=subprocess.PIPE)
        process = manager.provisioner.process
        try:
            assert process.wait(PATIENCE) == 1
            printed = process.stderr.read().decode()
        finally:
            manager.shutdown_kernel(now=True)
    assert f"cannot open its {channel} port {port} on 127.0.0.1" in printed and "Exception" not in printed


@pytest.mark.parametrize("option", [{"stop_on_error": False}, {"silent": True}])
def test_a_front_end_may_ask_to_carry_on_after_an_error(kernel, option):
    assert kernel.statuses([kernel.client.execute("1 / 0", **option), kernel.client.execute("1")]) == ["error", "ok"]


def test_stop_ends_run_all_and_means_nothing_while_no_cell_runs(kernel):
    sent = [kernel.client.execute(code) for code in ('printf("go\\n"); Thread.sleep(999_000);', "1", "2")]
    while "go" not in kernel.client.get_iopub_msg(timeout=PATIENCE)["content"].get("text", ""):
        pass
    for requests, statuses in (sent, ["error", "aborted", "aborted"]), ([], []):
        kernel.client.control_channel.send(kernel.client.session.msg("interrupt_request", {}))
        kernel.client.get_control_msg(timeout=PATIENCE)
        assert kernel.statuses(requests) == statuses
    assert kernel.run("6 * 7").text == "42"


def test_stop_ends_a_run_all_of_short_cells_wherever_it_falls(kernel):
    sent = [kernel.client.execute("{}") for _ in range(300)]
    kernel.replies(sent[:1])
    kernel.manager.interrupt_kernel()
    assert re.fullmatch("(ok)*(error)?(aborted)+", "".join(kernel.statuses(sent[1:])))
    kernel.published(sent[-1])


def test_a_silent_cell_shows_nothing_and_only_stored_cells_are_counted(kernel):
    options = [{}, {"silent": True}, {"store_history": False}, {}]
    sent = [kernel.client.execute('printf("hi\\n"); 1', **option) for option in options]
    first, *counts = [reply["execution_count"] for reply in kernel.replies(sent)]
    assert counts == [first, first, first + 1]
    assert [bool(kernel.published(request)) for request in sent] == [True, False, True, True]


@contextmanager
def started_as_written(tmp_path, java_home=None):
    """As VS Code starts it, on a machine whose only program is python3."""
    spec, client = get_kernel_spec("dialaride"), BlockingKernelClient(connection_file=str(tmp_path / "kernel.json"))
    client.write_connection_file()
    (tmp_path / "python3").symlink_to(Path(sys.executable).resolve())
    command = [
        word.format(resource_dir=spec.resource_dir, connection_file=client.connection_file) for word in spec.argv
    ]
    command[2] = java_home or command[2]
    with subprocess.Popen(command, env=spec.env | {"PATH": str(tmp_path)}) as process:
        try:
            client.start_channels(hb=False)
            client.wait_for_ready(PATIENCE)
            yield Kernel(None, client)
        finally:
            client.stop_channels()
            process.kill()


@posix_only
def test_its_command_runs_as_written_with_only_python3(tmp_path):
    with started_as_written(tmp_path) as kernel:
        assert kernel.run("6 * 7").text == "42"


@posix_only
def test_shift_tab_shows_javas_javadoc_beside_ours_if_the_jdk_has_its_sources(tmp_path):
    homes = [folder.parent for folder in jdk.candidates() if (folder.parent / "lib/src.zip").is_file()]
    home = next((home for home in homes if not jdk.examine(home / "bin")[1]), None)
    if not home:
        pytest.skip("no JDK here has its src.zip")
    with started_as_written(tmp_path, home) as kernel:
        for code, words in ("Math.max(|", "the greater of two"), ("Solvers.alg1(|", "best θ for each tour"):
            assert words in kernel.ask(kernel.client.inspect, code)["data"]["text/plain"]
