"""The program that the engine starts in place of a function.

It hands its input and output to the process that has the function, and lives as long
as the worker that gets them. The engine thus times and ends it like any other program.
"""

import os
import socket
import sys

if __name__ == "__main__":
    with socket.socket(socket.AF_UNIX) as caller:
        caller.connect(os.environ["STARRIS_SOCKET"])
        socket.send_fds(caller, [sys.argv[1].encode()], [0, 1])
        os.close(0)
        os.close(1)
        status = caller.recv(1)
    os._exit(status[0] if status else 1)
