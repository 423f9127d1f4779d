"""The cache in which all processes count requests: a folder by default, Redis at scale."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, ClassVar

from django.core.cache.backends.base import BaseCache
from django.core.cache.backends.filebased import FileBasedCache
from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache, RedisCacheClient
from django.core.files import locks
from redis import RedisError

logger = logging.getLogger(__name__)

CULL_SECONDS = 60


class FolderCache(FileBasedCache):
    """Not the database, whose one writer every request would then have to wait for."""

    _next_cull_at = 0.0

    def __init__(self, location: str, params: dict[str, Any]) -> None:
        super().__init__(location, params)
        self._folder = Path(location)

    def _createdir(self) -> None:
        with suppress(OSError):  # Making a cache must not fail. The write that follows will.
            super()._createdir()  # type: ignore[misc]

    def add(self, *args: Any, **kwargs: Any) -> bool:
        with self._locked():
            return super().add(*args, **kwargs)

    def incr(self, *args: Any, **kwargs: Any) -> int:
        with self._locked():
            return super().incr(*args, **kwargs)

    @contextmanager
    def _locked(self) -> Iterator[None]:
        """Django's file cache reads and writes in two steps, between which a count or a lock would be lost."""
        with (self._folder / "lock").open("a") as lock:
            locks.lock(lock, locks.LOCK_EX)
            yield

    def _cull(self) -> None:
        """Drops expired entries now and then. Django would list the folder at each write, and drop live ones."""
        if time.monotonic() < FolderCache._next_cull_at:
            return
        FolderCache._next_cull_at = time.monotonic() + CULL_SECONDS
        for path in self._folder.glob(f"*{self.cache_suffix}"):
            with suppress(FileNotFoundError), path.open("rb") as entry:
                self._is_expired(entry)  # type: ignore[attr-defined]


def _or_in_memory(backend: type[BaseCache], name: str) -> Callable[..., Any]:
    """The backend's method. After a failure, a cache in this process's memory stands in for a while."""

    def call(self: "ResilientFolderCache | ResilientRedisCache", *args: Any, **kwargs: Any) -> Any:
        if time.monotonic() >= type(self).failed_until:
            try:
                return getattr(backend, name)(self, *args, **kwargs)
            except (OSError, RedisError) as error:
                logger.warning("Could not count requests with the other processes, so this one does alone: %s", error)
                type(self).failed_until = time.monotonic() + self.RETRY_SECONDS
        return getattr(LocMemCache("stand-in", {}), name)(*args, **kwargs)

    return call


class ResilientFolderCache(FolderCache):
    """While the disk is full, requests are still served and still limited, by each process for itself."""

    # Reads succeed on a full disk, but must go where the writes went.
    RETRY_SECONDS = 60
    failed_until = 0.0

    add = _or_in_memory(FolderCache, "add")
    delete = _or_in_memory(FolderCache, "delete")
    get = _or_in_memory(FolderCache, "get")
    incr = _or_in_memory(FolderCache, "incr")
    set = _or_in_memory(FolderCache, "set")
    touch = _or_in_memory(FolderCache, "touch")


class ResilientRedisCache(RedisCache):
    """While Redis is away, requests are still served and still limited, by each process for itself."""

    RETRY_SECONDS = 0
    failed_until = 0.0
    _clients: ClassVar[dict[str, RedisCacheClient]] = {}

    def __init__(self, location: str, params: dict[str, Any]) -> None:
        super().__init__(location, params)
        # Under ASGI, Django makes a cache for each request, and each would connect anew.
        self._cache = self._clients.setdefault(location, RedisCacheClient([location], **params.get("OPTIONS", {})))

    add = _or_in_memory(RedisCache, "add")
    delete = _or_in_memory(RedisCache, "delete")
    get = _or_in_memory(RedisCache, "get")
    incr = _or_in_memory(RedisCache, "incr")
    set = _or_in_memory(RedisCache, "set")
    touch = _or_in_memory(RedisCache, "touch")
