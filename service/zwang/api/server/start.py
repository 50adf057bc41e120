"""Starts the service: checks its keys, opens its port, and keeps one server process or several running."""

import multiprocessing
import os
import socket
from contextlib import suppress
from multiprocessing.connection import Connection as Pipe
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread
from time import sleep

from prometheus_client.multiprocess import mark_process_dead

from zwang.api.http.keys import ADVISED_LENGTH, read_keys
from zwang.api.monitoring.logs import configure_logs, log
from zwang.api.monitoring.metrics import SHARED_FOLDER_VARIABLE
from zwang.api.monitoring.output import OUTPUT
from zwang.api.server.port import BACKLOG
from zwang.api.server.process import run_server
from zwang.api.server.stopping import Stop
from zwang.api.settings import Settings, SettingsError, ignored_variables
from zwang.core.version import VERSION

_WATCH_SECONDS = 0.1


def serve(settings: Settings) -> None:
    """Returns once the service has been told to stop. Raises a SettingsError if it cannot start."""
    configure_logs(settings)
    keys = read_keys(settings)
    stop = Stop()
    stop.listen()
    with _listen(settings) as listener:
        _announce(settings, listener, keys)
        run = run_server if settings.workers == 1 else _supervise
        run(settings, listener, stop)
    log.info("stopped")


def _listen(settings: Settings) -> socket.socket:
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        listener = socket.create_server(
            (settings.host, settings.port),
            family=family,
            backlog=BACKLOG,
            dualstack_ipv6=settings.host == "::" and socket.has_dualstack_ipv6(),
        )
    except OSError as error:
        cause = str(error.strerror).partition(" (while")[0]
        raise SettingsError(
            f"Cannot listen on {settings.host}, port {settings.port}: {cause}. Choose another --host or --port."
        ) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _announce(settings: Settings, listener: socket.socket, keys: list[str]) -> None:
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    url = f"http://{host}:{listener.getsockname()[1]}"
    log.info("listening", url=url, docs=f"{url}/docs", version=VERSION, workers=settings.workers, keys=len(keys))
    if ignored := ignored_variables(os.environ):
        log.warning("these variables are not settings", variables=ignored)
    if any(len(key) < ADVISED_LENGTH for key in keys):
        log.warning(f"an API key of fewer than {ADVISED_LENGTH} characters is easy to guess")


class _Child:
    """A server process. It is told to stop through a pipe, since Windows can only kill a process."""

    def __init__(self, settings: Settings, listener: socket.socket) -> None:
        # Not forked: prometheus-client looks for its shared folder only when it is imported.
        context = multiprocessing.get_context("spawn")
        orders, self._orders = context.Pipe(duplex=False)
        self.process = context.Process(target=_run, args=(settings, listener, orders))
        self.process.start()
        orders.close()

    def stop(self, *, drain: bool) -> None:
        with suppress(OSError), self._orders:
            self._orders.send(drain)


class _MetricsFolder:
    """Where the processes keep their counts. Whatever tidies the temporary folder may remove it."""

    def __init__(self) -> None:
        try:
            self._folder = TemporaryDirectory(prefix="zwang-metrics-", ignore_cleanup_errors=True)
        except OSError:
            raise SettingsError("Several workers share their metrics through files. Make TMPDIR writable.") from None
        os.environ[SHARED_FOLDER_VARIABLE] = self._folder.name
        self._files: set[Path] = set()

    def is_whole(self) -> bool:
        try:
            known, self._files = self._files, set(Path(self._folder.name).iterdir())
        except OSError:
            return False
        return known <= self._files

    def forget(self, pid: int | None) -> None:
        with suppress(OSError):
            mark_process_dead(pid)  # type: ignore[no-untyped-call]
        self._files = {file for file in self._files if not file.name.endswith(f"_{pid}.db")}

    def remove(self) -> None:
        self._folder.cleanup()


def _supervise(settings: Settings, listener: socket.socket, stop: Stop) -> None:
    folder = _MetricsFolder()
    children = [_Child(settings, listener) for _ in range(settings.workers)]
    try:
        while not stop.ordered:
            if not folder.is_whole():
                log.error("the metrics' files were removed, so the server processes are replaced and count from 0")
                for child in children:
                    child.stop(drain=False)
                folder.remove()
                folder = _MetricsFolder()
                children = [_Child(settings, listener) for _ in children]
            for place, child in enumerate(children):
                if not child.process.is_alive() and not stop.ordered:
                    folder.forget(child.process.pid)
                    log.error(
                        "a server process died and is replaced", pid=child.process.pid, exit=child.process.exitcode
                    )
                    children[place] = _Child(settings, listener)
            multiprocessing.active_children()  # collects those that were replaced and have ended
            sleep(_WATCH_SECONDS)
    finally:
        # While this copy of the socket is open, the kernel accepts connections that no process will answer.
        listener.close()
        for child in children:
            child.stop(drain=stop.drains)
        for process in multiprocessing.active_children():
            process.join()
        folder.remove()


def _run(settings: Settings, listener: socket.socket, orders: Pipe) -> None:
    stop = Stop()
    stop.listen()

    def obey() -> None:
        try:
            stop.order(drain=orders.recv())
        except (EOFError, OSError):  # the supervisor has died
            stop.order(drain=True)

    Thread(target=obey, daemon=True).start()
    run_server(settings, listener, stop)
    OUTPUT.finish()
