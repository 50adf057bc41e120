"""Task workers, in a real service."""

import json
import os
import signal
import sys
import time
from contextlib import ExitStack

import httpx
import pytest

from tests.api.real_process import (
    ask,
    content,
    finish,
    has_ended,
    head,
    metric,
    occupy,
    response_on,
    rigged_service,
    send,
    wire,
)
from tests.massive.structures import example
from tests.serving import wait_for
from zwang.api.operation import MEBIBYTE
from zwang.api.runtime import pool
from zwang.api.settings import Settings

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the limits need Linux")


@pytest.fixture(scope="module")
def service():
    with rigged_service(task_workers=2, task_queue=1, task_queue_mib=4, task_memory_mib=512) as running:
        yield running


def worker_pid(service):
    return content(ask(service, "/heavy"))["pid"]


def test_a_worker_is_kept_and_runs_modestly(service):
    first = content(ask(service, "/heavy"))
    assert service.process.pid != first["pid"] == worker_pid(service)
    assert first["nice"] == min(os.nice(0) + 2, 19)
    assert first["environment"]["OPENBLAS_NUM_THREADS"] == "1"
    assert [name for name in first["environment"] if name.startswith("ZWANG_")] == []


def test_large_bodies_and_refusals_cross_the_pipe_unchanged(service):
    text = "".join(map(str, range(900_000)))
    assert ask(service, "/heavy", text=text, media_type="text/plain", rule_sets=["R"]).body == text.encode()
    assert metric(service, "zwang_calculations_total", rule_set="R") == 1
    assert content(ask(service, "/heavy", slep=1))["errors"][0]["pointer"] == "/slep"


@pytest.mark.parametrize(
    ("orders", "status", "outcome", "words"),
    [
        ({"crash": True}, 500, "crashed", "crashed"),
        ({"keep_mib": 600}, 413, "memory_limit", "more than 512 MiB"),
        ({"keep_mib": 400, "sleep": 1, "crash": True}, 413, "memory_limit", "more than 512 MiB"),
        ({"fail": "confidential"}, 500, "failed", "fault of the service"),
    ],
)
def test_a_failing_task_costs_only_its_own_request(service, tmp_path, orders, status, outcome, words):
    before = metric(service, "zwang_tasks_total", outcome=outcome)
    neighbour, neighbour_pid = occupy(service, tmp_path)
    failed = ask(service, "/heavy", **orders)
    assert failed.status == status
    assert words in content(failed)["detail"]
    assert worker_pid(service) != neighbour_pid
    (tmp_path / "go").touch()
    assert content(finish(neighbour))["pid"] == neighbour_pid
    assert metric(service, "zwang_tasks_total", outcome=outcome) == before + 1
    (line,) = (line for line in service.log("request") if line["request_id"] == content(failed)["request_id"])
    assert line["task"] == outcome
    assert b"confidential" not in service.log_file.read_bytes()


def test_a_worker_that_died_while_idle_costs_nothing(service):
    pid = worker_pid(service)
    os.kill(pid, signal.SIGKILL)
    wait_for(lambda: has_ended(pid) and len(os.listdir(f"/proc/{pid}/task")) == 1)  # noqa: PTH208
    assert worker_pid(service) != pid


def test_a_worker_that_keeps_half_its_memory_is_replaced(service):
    pid = content(ask(service, "/heavy", keep_mib=300))["pid"]
    assert has_ended(pid)
    assert ask(service, "/heavy", keep_mib=300).status == 200


def test_overload_is_refused_at_once_while_light_routes_answer(service, tmp_path):
    admitted = [occupy(service, tmp_path)[0], occupy(service, tmp_path)[0], send(service, "/heavy")]
    wait_for(lambda: metric(service, "zwang_tasks_waiting") == 1)
    assert metric(service, "zwang_tasks_running") == 2
    with wire(service) as connection:
        connection.sendall(head("/heavy", "Content-Length: 2"))  # and no body: it is not waited for
        refused = response_on(connection)
    assert (refused.status, refused.headers["retry-after"]) == (503, "2")
    assert [ask(service, path).status for path in ("/health/ready", "/light")] == [200, 200]
    (tmp_path / "go").touch()
    assert [finish(connection).status for connection in admitted] == [200] * 3
    assert metric(service, "zwang_tasks_running") + metric(service, "zwang_tasks_waiting") == 0


def test_the_queue_is_bounded_in_bytes_too(service, tmp_path):
    text = "x" * 3 * MEBIBYTE
    first, _ = occupy(service, tmp_path, text=text)
    assert "large requests" in content(ask(service, "/heavy", text=text))["detail"]
    assert ask(service, "/heavy").status == 200
    (tmp_path / "go").touch()
    assert finish(first).status == ask(service, "/heavy", text=text).status == 200


def test_callers_that_leave_free_their_places_and_their_workers_at_once(service, tmp_path):
    (first, first_pid), (second, second_pid) = occupy(service, tmp_path), occupy(service, tmp_path)
    queued = send(service, "/heavy", note_pid_in=tmp_path / "ran")
    wait_for(lambda: metric(service, "zwang_tasks_waiting") == 1)
    queued.close()
    wait_for(lambda: metric(service, "zwang_tasks_waiting") == 0, seconds=30)
    first.close()
    wait_for(lambda: has_ended(first_pid), seconds=30)
    assert ask(service, "/heavy").status == 200
    (tmp_path / "go").touch()
    assert content(finish(second))["pid"] == second_pid
    assert metric(service, "zwang_tasks_total", outcome="abandoned") == 2
    assert not (tmp_path / "ran").exists()


def test_slow_uploads_keep_nobody_out(service):
    with ExitStack() as callers:
        callers.enter_context(wire(service)).sendall(head("/heavy", "Content-Length: 8000000") + bytes(5 * MEBIBYTE))
        for _ in range(34):
            callers.enter_context(wire(service)).sendall(head("/heavy", "Content-Length: 10") + b"{")
        wait_for(lambda: metric(service, "zwang_tasks_waiting") == 35)
        assert ask(service, "/heavy").status == 200
    wait_for(lambda: metric(service, "zwang_tasks_waiting") == 0)


def test_the_time_limit_counts_work_and_only_then_the_clock(monkeypatch):
    now = [0]
    monkeypatch.setattr(pool, "monotonic", lambda: now[0])
    starved, hung = (pool.Meter(Settings(task_timeout_seconds=60), os.getpid()) for _ in range(2))
    busy = pool.Meter(Settings(task_timeout_seconds=0.1), os.getpid())
    until = time.process_time() + 0.15
    while time.process_time() < until:
        pass
    for now[0], each in ((0, busy), (119, starved), (120, hung)):
        each.read()
    assert (busy.out_of_time, starved.out_of_time, hung.out_of_time) == (True, False, True)


def test_work_and_waiting_end_at_the_time_limit():
    with rigged_service(task_workers=1, task_timeout_seconds=1) as service:
        spinning = [send(service, "/heavy", spin=True) for _ in range(3)]
        answers = [finish(connection) for connection in spinning]
        kinds = [(content(answer)["type"].rpartition(":")[2], answer.headers["retry-after"]) for answer in answers]
        assert [answer.status for answer in answers] == [503] * 3
        assert set(kinds) == {("time-limit", None), ("unavailable", "2")}
        assert service.children() == []


def test_workers_start_late_and_do_not_outlive_a_killed_service(tmp_path):
    with rigged_service() as service:
        assert service.children() == []
        connection, spinning = occupy(service, tmp_path, wait_for_file="", spin=True)
        idle = worker_pid(service)
        assert sorted(service.children()) == sorted([spinning, idle])
        service.process.kill()
        wait_for(lambda: has_ended(spinning) and has_ended(idle), seconds=20)
        connection.close()


@pytest.mark.parametrize(
    ("padding", "query", "handed_over"),
    [(0, "?trace=true", 0), (5000, "", 0), (5000, "?trace=true", 1), (33_000, "", 1)],
)
def test_only_a_large_request_of_a_light_route_goes_to_a_worker(service, padding, query, handed_over):
    before = metric(service, "zwang_tasks_total", outcome="done")
    body, headers = json.dumps(example()) + " " * padding, {"content-type": "application/json"}
    assert httpx.post(f"{service.url}/design{query}", content=body, headers=headers, trust_env=False).status_code == 200
    assert metric(service, "zwang_tasks_total", outcome="done") - before == handed_over


def test_a_small_request_with_much_work_leaves_the_event_loop_for_a_worker(service):
    quick, slow = (content(ask(service, "/light", work=seconds))["pid"] for seconds in (0, 0.4))
    assert quick == service.process.pid != slow
