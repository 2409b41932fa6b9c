"""Types into the REPL that the arguments start, on a terminal, and checks that Tab shows our Javadoc."""

import fcntl
import os
import pty
import select
import struct
import sys
import termios
import time

PATIENCE_SECONDS = 120

process, terminal = pty.fork()
if process == 0:
    os.execvpe(sys.argv[1], sys.argv[1:], {**os.environ, "TERM": "vt100"})
# Without a size, JShell has no room for its prompt.
fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("HHHH", 40, 120, 0, 0))


def wait_for(text):
    seen = b""
    end = time.time() + PATIENCE_SECONDS
    while text not in seen:
        assert select.select([terminal], [], [], max(0, end - time.time()))[0], f"no {text} in {seen}"
        seen += os.read(terminal, 4096)


try:
    wait_for(b"jshell>")
    os.write(terminal, b"lottery(\t")
    wait_for(b"press tab again")
    os.write(terminal, b"\t")
    wait_for(b"randomised")
finally:
    os.kill(process, 9)
print("ok: Tab shows our Javadoc")
