#!/usr/bin/python3
"""Starts the kernel named java so many times with every core busy, and never tries a start again.

Like a Jupyter server, it asks before the kernel listens, on the shell and the control socket at once. Both must answer.
One more start checks the control socket while a cell runs.
"""

import os
import queue
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import zmq
from jupyter_client import KernelManager

PATIENCE_SECONDS = 45
# Far more often than Jupyter, so that the request is there the moment that the socket opens.
RECONNECT_MILLISECONDS = 1


@contextmanager
def kernel():
    manager = KernelManager(kernel_name="java")
    manager.start_kernel(stdout=subprocess.DEVNULL)
    client = manager.client()
    client.context.setsockopt(zmq.RECONNECT_IVL, RECONNECT_MILLISECONDS)
    try:
        client.start_channels(hb=False)
        yield manager, client
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def ask_on_control(client):
    request = client.session.msg("kernel_info_request")
    client.control_channel.send(request)
    return request["msg_id"]


def is_info(reply, request):
    return reply["parent_header"]["msg_id"] == request and reply["content"]["language_info"]["name"] == "java"


def answers():
    with kernel() as (_, client):
        try:
            on_control, on_shell = ask_on_control(client), client.kernel_info()
            return (is_info(client.get_shell_msg(timeout=PATIENCE_SECONDS), on_shell)
                    and is_info(client.get_control_msg(timeout=PATIENCE_SECONDS), on_control)
                    and client.execute("1 + 1", reply=True, timeout=PATIENCE_SECONDS)["content"]["status"] == "ok")
        except (queue.Empty, TimeoutError):
            return False


def published(client, request):
    """Yields the content of each message that the kernel publishes for a request, until it is idle again."""
    while True:
        message = client.get_iopub_msg(timeout=PATIENCE_SECONDS)
        if message["parent_header"].get("msg_id") == request:
            if message["content"].get("execution_state") == "idle":
                return
            yield message["content"]


def check_control_during_a_cell():
    with kernel() as (manager, client), tempfile.TemporaryDirectory() as scratch:
        client.wait_for_ready(timeout=PATIENCE_SECONDS)
        signal = Path(scratch, "go")
        waiting = f'System.out.println("waiting"); while (!new File("{signal}").exists()) Thread.sleep(10);'
        cell = published(client, client.execute(waiting + " 6 * 7"))
        next(content for content in cell if "waiting" in content.get("text", ""))
        request = ask_on_control(client)
        assert is_info(client.get_control_msg(timeout=PATIENCE_SECONDS), request)
        signal.touch()
        assert {"text/plain": "42"} in [content.get("data") for content in cell], "the cell lost its value"

        signal.unlink()
        cell = published(client, client.execute(waiting))
        next(content for content in cell if "waiting" in content.get("text", ""))
        manager.interrupt_kernel()
        assert client.execute("1 + 1", reply=True, timeout=PATIENCE_SECONDS)["content"]["status"] == "ok"
        client.shutdown()
        assert manager.provisioner.process.wait(timeout=PATIENCE_SECONDS) == 0
    print("ok: the control socket gives kernel_info during a cell, interrupts a cell, and shuts the kernel down")


def main(starts):
    check_control_during_a_cell()
    spin = f"import time\nend = time.time() + {2 * PATIENCE_SECONDS * starts}\nwhile time.time() < end: pass"
    load = [subprocess.Popen([sys.executable, "-c", spin]) for _ in range(os.cpu_count())]
    began = time.time()
    try:
        good = sum(answers() for _ in range(starts))
    finally:
        for process in load:
            process.kill()
    print(f"the kernel answered on {good} of {starts} starts under load, in {time.time() - began:.0f} s")
    return good != starts


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1])))
