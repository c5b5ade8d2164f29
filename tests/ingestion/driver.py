"""Runs `ingest` with small batches, and stops it at a chosen step. A script, for real kills."""

import itertools
import os
import signal
import sys

from envisat_doris import ingest
from envisat_doris.cli import main
from envisat_doris.ingestion import jobs

CHANGES = ("os.mkdir", "os.rename", "os.remove", "os.rmdir", "sqlite3.connect")


def kill_at_each_step(inputs, outputs):
    """Run N writes to `outputs`/N, and is killed just before its Nth change to the disk."""
    from envisat_doris.ingestion import drafting, executors  # noqa: F401  once, not in each run

    for last in itertools.count(1):
        if os.fork() == 0:
            kill_at(last)
            ingest(inputs, os.path.join(outputs, str(last)), workers=1)
            os._exit(0)
        if not os.WIFSIGNALED(status := os.wait()[1]):
            sys.exit(os.waitstatus_to_exitcode(status))


def kill_at(last):
    steps = itertools.count(1)

    def hook(event, arguments):
        is_change = event in CHANGES or (event == "open" and str(arguments[0]).endswith(".draft"))
        if is_change and next(steps) == last:
            os.kill(os.getpid(), signal.SIGKILL)

    sys.addaudithook(hook)


def pause_before_the_third_batch(*arguments):
    """The command. It says "paused" when its workers are running, and waits for a line."""
    batches = itertools.count(1)

    def hook(event, details):
        is_batch = event == "os.mkdir" and os.path.dirname(details[0]).endswith("drafts")
        if is_batch and next(batches) == 3:
            print("paused", flush=True)
            sys.stdin.readline()

    # A test run in the background inherits an ignored Ctrl-C.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    sys.addaudithook(hook)
    main(["ingest", *arguments])


def with_room_for(size, *arguments):
    """The command, on a disk that takes no file of more than `size` bytes."""
    import resource

    sys.dont_write_bytecode = True
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(size), int(size)))
    main(["ingest", *arguments])


if __name__ == "__main__":
    jobs.BATCH_PRODUCTS = 2
    globals()[sys.argv[1]](*sys.argv[2:])
