#!/usr/bin/python3
"""Starts the kernel named java so many times with every core busy, and never tries a start again.

Like a Jupyter server, it asks before the kernel listens, on the shell and the control socket at once.
"""

import os
import queue
import subprocess
import sys
import time

import zmq
from jupyter_client import KernelManager

PATIENCE_SECONDS = 45
# Far more often than Jupyter, so that the request is there the moment that the socket opens.
RECONNECT_MILLISECONDS = 1


def answers():
    manager = KernelManager(kernel_name="java")
    manager.start_kernel(stdout=subprocess.DEVNULL)
    client = manager.client()
    client.context.setsockopt(zmq.RECONNECT_IVL, RECONNECT_MILLISECONDS)
    try:
        client.start_channels(hb=False)
        client.control_channel.send(client.session.msg("kernel_info_request"))
        asked = client.kernel_info()
        if client.get_shell_msg(timeout=PATIENCE_SECONDS)["parent_header"]["msg_id"] != asked:
            return False
        return client.execute("1 + 1", reply=True, timeout=PATIENCE_SECONDS)["content"]["status"] == "ok"
    except (queue.Empty, TimeoutError):
        return False
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def main(starts):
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
