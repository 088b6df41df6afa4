"""Processes that do the work, so that a slow or broken method can be killed and holds up nothing else."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
import time
import traceback
from collections.abc import Callable
from importlib import import_module
from multiprocessing.connection import Connection

from metodika.errors import MetodikaError
from metodika.web.messages import Call, Data, Reply, data_reply, error_reply, refusal

Task = Callable[[Call], Data | Reply]
_TIME_LIMIT = 60.0  # seconds
_GRACE = 2.0  # for work that nobody waits for: letting it end is cheaper than a new process with cold caches
_POLL = 0.1
_IDLE = 3
_STOPPING = refusal(503, "the server is stopping")


def perform(task: Task, call: Call) -> Reply:
    try:
        answer = task(call)
        return answer if isinstance(answer, Reply) else data_reply(answer)
    except MetodikaError as error:
        return error_reply(error, call.shelf)
    except Exception as error:
        traceback.print_exc()
        return refusal(500, f"metodika has failed ({type(error).__name__})", "The server's terminal has the details.")


def _work(pipe: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches the whole group, and is the server's to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    import_module("metodika.web.tasks.running")
    try:
        while True:
            pipe.send(perform(*pipe.recv()))
    except (EOFError, OSError):
        return


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")  # a fork of a process with threads can deadlock
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs,), daemon=True)
        self.process.start()
        theirs.close()

    def kill(self) -> None:
        self.process.kill()
        self.process.join()


class Workers:
    """As many as are busy, and a spare one. The last to finish is used first, because it has the method loaded."""

    def __init__(self, time_limit: float = _TIME_LIMIT) -> None:
        self.time_limit = time_limit
        self._idle: list[_Worker] = []
        self._all: set[_Worker] = set()
        self._lock = threading.Lock()
        self._closed = False

    def start(self) -> None:
        with self._lock:
            self._add()

    def close(self) -> None:
        with self._lock:
            self._closed = True
            for worker in self._all:
                worker.kill()
            self._all.clear()
            self._idle.clear()

    def run(self, task: Task, call: Call, abandoned: threading.Event) -> Reply:
        """It blocks, so call it in a thread. `abandoned` is set when nobody waits for the reply any more."""
        worker = self._take()
        if worker is None:
            return _STOPPING
        deadline = time.monotonic() + self.time_limit
        try:
            worker.pipe.send((task, call))
            while not worker.pipe.poll(_POLL):
                if abandoned.is_set():
                    deadline = min(deadline, time.monotonic() + _GRACE)
                if time.monotonic() > deadline:
                    self._release(worker, keep=False)
                    cause = f"the calculation was stopped after {self.time_limit:g} s"
                    return refusal(504, cause, "The command line has no time limit: download the job and run it there.")
            reply: Reply = worker.pipe.recv()
        except (EOFError, OSError):
            self._release(worker, keep=False)
            if self._closed:
                return _STOPPING
            return refusal(500, "the calculation ended without an answer", "It may have run out of memory.")
        self._release(worker, keep=True)
        return reply

    def _add(self) -> None:
        worker = _Worker()
        self._all.add(worker)
        self._idle.insert(0, worker)

    def _take(self) -> _Worker | None:
        with self._lock:
            if self._closed:
                return None
            self._all -= {worker for worker in self._idle if not worker.process.is_alive()}
            self._idle = [worker for worker in self._idle if worker in self._all]
            while len(self._idle) < 2:
                self._add()
            return self._idle.pop()

    def _release(self, worker: _Worker, *, keep: bool) -> None:
        with self._lock:
            if keep and worker in self._all:
                self._idle.append(worker)
                if len(self._idle) <= _IDLE:
                    return
                worker = self._idle.pop(0)
            self._all.discard(worker)
            worker.kill()
