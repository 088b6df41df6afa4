"""A worker imports its task by name, so the slow and the broken task here are functions of the standard library."""

import json
import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from metodika.web.messages import Call
from metodika.web.shelf import Shelf
from metodika.web.tasks.running import run
from metodika.web.workers import Workers

JOB = Call(Shelf(()), {}, json.dumps({"method": "shafts/key", "given": {"d": 45, "T": 250}}).encode())


@pytest.fixture
def workers():
    pool = Workers(time_limit=600)
    yield pool
    pool.close()


def verdict(workers):
    return json.loads(workers.run(run, JOB, threading.Event()).content)["trace"]["verdict"]


def test_endless_work_holds_up_no_other_and_ends_when_it_is_abandoned(workers):
    abandoned = threading.Event()
    with ThreadPoolExecutor() as threads:
        endless = threads.submit(workers.run, time.sleep, 3600, abandoned)
        try:
            assert verdict(workers) == "pass" and not endless.done()
        finally:
            abandoned.set()
        assert endless.result().status == 504


def test_work_is_stopped_at_the_limit_and_a_dead_worker_is_replaced(workers):
    assert workers.run(os._exit, 1, threading.Event()).status == 500
    workers.time_limit = 0.2
    assert workers.run(time.sleep, 3600, threading.Event()).status == 504
    workers.time_limit = 600
    assert verdict(workers) == "pass"
