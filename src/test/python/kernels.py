"""A kernel to run cells on and to ask."""

import os
import re
from contextlib import contextmanager
from types import SimpleNamespace

import pytest
from jupyter_client.manager import start_new_kernel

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

    def replies(self, requests):
        """The contents of the replies to these requests, which come in their order."""
        replies = [self.client.get_shell_msg(timeout=PATIENCE) for _ in requests]
        assert [reply["parent_header"]["msg_id"] for reply in replies] == requests
        return [reply["content"] for reply in replies]

    def statuses(self, requests):
        return [reply["status"] for reply in self.replies(requests)]

    def published(self, request):
        """The types of what a request publishes between busy and idle."""
        types = []
        while types.count("status") < 2:
            message = self.client.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                types.append(message["msg_type"])
        return types[1:-1]

    def ask(self, request, code):
        """A request about the place that | marks."""
        return request(code.replace("|", ""), code.index("|"), reply=True, timeout=PATIENCE)["content"]

    def threads_in(self, word):
        stacks = "Thread.getAllStackTraces().values().stream().map(Arrays::toString)"
        return int(self.run(f'{stacks}.filter(stack -> stack.contains("{word}")).count()').text)


def start_kernel():
    """As Jupyter's server does, starts again on new ports if the kernel exits because one of them was taken."""
    try:
        return start_new_kernel(kernel_name="dialaride", startup_timeout=PATIENCE)
    except RuntimeError as error:
        if "died" not in str(error):
            raise
        return start_new_kernel(kernel_name="dialaride", startup_timeout=PATIENCE)


@contextmanager
def new_kernel():
    manager, client = start_kernel()
    try:
        yield Kernel(manager, client)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
