"""The cache in which all processes count requests: a folder by default, Redis at scale."""

import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, ClassVar

from django.core.cache.backends.filebased import FileBasedCache
from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache, RedisCacheClient
from django.core.files import locks

logger = logging.getLogger(__name__)

CULL_SECONDS = 60


class FolderCache(FileBasedCache):
    """Not the database, whose one writer every request would then have to wait for."""

    _next_cull_at = 0.0

    def __init__(self, location: str, params: dict[str, Any]) -> None:
        super().__init__(location, params)
        self._folder = Path(location)

    def add(self, *args: Any, **kwargs: Any) -> bool:
        with self._alone():
            return super().add(*args, **kwargs)

    def incr(self, *args: Any, **kwargs: Any) -> int:
        with self._alone():
            return super().incr(*args, **kwargs)

    @contextmanager
    def _alone(self) -> Iterator[None]:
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


def _or_in_memory(name: str) -> Callable[..., Any]:
    def call(self: "ResilientRedisCache", *args: Any, **kwargs: Any) -> Any:
        from redis import RedisError

        try:
            return getattr(RedisCache, name)(self, *args, **kwargs)
        except RedisError as error:
            logger.warning("Could not reach Redis, so this process counts requests on its own: %s", error)
            return getattr(LocMemCache("while Redis is away", {}), name)(*args, **kwargs)

    return call


class ResilientRedisCache(RedisCache):
    """While Redis is away, requests are still served and still limited, by each process for itself."""

    _clients: ClassVar[dict[str, RedisCacheClient]] = {}

    def __init__(self, location: str, params: dict[str, Any]) -> None:
        super().__init__(location, params)
        # Under ASGI, Django makes a cache for each request, and each would connect anew.
        self._cache = self._clients.setdefault(location, RedisCacheClient([location], **params.get("OPTIONS", {})))

    add = _or_in_memory("add")
    delete = _or_in_memory("delete")
    get = _or_in_memory("get")
    incr = _or_in_memory("incr")
    set = _or_in_memory("set")
    touch = _or_in_memory("touch")
