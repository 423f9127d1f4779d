"""Lists and searches in a workspace with 10,000 loads and 50,000 articles: python -m benchmarks.library"""

import argparse
import gc
import os
import random
import statistics
import time
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

import django

if TYPE_CHECKING:
    from loads.models import Workspace

LISTS = [
    f"/api/v1/{address}"
    for address in (
        "loads/",
        "loads/?page=last",
        "loads/?search=hamburg",
        "loads/?search=valve+rotterdam+week",
        "loads/?search=nothing-is-called-so",
        "loads/?shared=true",
        "runs/",
        "plans/",
        "shares/",
        "containers/",
        "catalogs/",
        "articles/",
        "articles/?page=last",
        "articles/?search=gasket",
        "articles/?search=a-0004",
        "articles/?search=nothing-is-called-so",
        "articles/?code=A-000001",
    )
]
PORTS = ("Hamburg", "Rotterdam", "Gdańsk", "Busan", "Santos", "Mombasa", "Oakland")
GOODS = ("Pump crate", "Valve", "Filter", "Gasket set", "Oil drum", "Hose", "Panel", "Bearing")
ITEMS_A_LOAD = 20
UNITS = {"length": "mm", "weight": "kg"}


def stock(workspace: "Workspace", loads: int, articles: int) -> None:
    """Each load has twenty items and a finished run, and every tenth a link. No list reads a plan: none is stored."""
    from loads.models import Article, Load, Run, Share

    chance = random.Random(0)

    def item() -> dict[str, Any]:
        size = {measure: chance.randrange(200, 1200, 5) for measure in ("length", "width", "height")}
        return {"name": f"{chance.choice(GOODS)} {chance.randrange(1000)}", **size, "weight": chance.randrange(1, 90)}

    def job() -> dict[str, Any]:
        items = [
            item() | {"id": str(line), "ref": f"PO-{chance.randrange(10**6)}", "quantity": chance.randrange(1, 60)}
            for line in range(ITEMS_A_LOAD)
        ]
        return {"containers": [{"id": "40HC", "length": 12032, "width": 2352, "height": 2698}], "items": items}

    catalog = workspace.catalogs.create(name="Range", units=UNITS)
    new_articles = [Article(catalog=catalog, code=f"A-{number:06}", item=item()) for number in range(articles)]
    new_loads = [
        Load(workspace=workspace, name=f"Week {number % 52 + 1} to {chance.choice(PORTS)}", job=job())
        for number in range(loads)
    ]
    for article in new_articles:
        article.index()
    for load in new_loads:
        load.index()
    outcome = {"placed": 600, "unplaced": 0, "containers": [{"name": "40HC", "count": 2}], "fill": 0.9}
    planned = {"status": "done", "plan_revision": 1, "outcome": outcome | {"faults": 0, "edited": False}}
    Article.objects.bulk_create(new_articles)
    Load.objects.bulk_create(new_loads)
    Run.objects.bulk_create(
        Run(workspace=workspace, load=load, job=load.job, question=load.question, **planned) for load in new_loads
    )
    Share.objects.bulk_create(Share(load=load) for load in new_loads[::10])


def measure(loads: int, articles: int, repeats: int) -> None:
    from django.contrib.auth import get_user_model
    from django.db import connection
    from django.test import Client
    from django.test.utils import CaptureQueriesContext

    from loads.models import Workspace

    user = get_user_model().objects.create_user("benchmark")
    stock(Workspace.objects.get(owner=user), loads, articles)
    gc.collect()  # The rows just made are not the requests' garbage.
    client = Client(headers={"host": "localhost"})
    client.force_login(user)
    print(f"{'request':<48}{'rows':>8}{'queries':>9}{'median ms':>11}{'slowest ms':>12}")
    for address in LISTS:
        with CaptureQueriesContext(connection) as captured:
            rows = client.get(address).json()["count"]
        queries, times = len(captured), []
        for _ in range(repeats):
            start = time.perf_counter()
            client.get(address)
            times.append((time.perf_counter() - start) * 1000)
        print(f"{address:<48}{rows:>8,}{queries:>9}{statistics.median(times):>11.0f}{max(times):>12.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--loads", type=int, default=10_000)
    parser.add_argument("--articles", type=int, default=50_000)
    parser.add_argument("--repeats", type=int, default=7)
    arguments = parser.parse_args()
    with TemporaryDirectory() as folder:
        # Always a database of its own, whatever the environment names.
        for variable in ("DATABASE_URL", "REDIS_URL", "PACKWEB_ALLOWED_HOSTS", "PACKWEB_URL"):
            os.environ.pop(variable, None)
        os.environ.update(PACKWEB_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="packweb.settings")
        django.setup()
        from django.core.management import call_command

        call_command("migrate", verbosity=0)
        measure(arguments.loads, arguments.articles, arguments.repeats)


if __name__ == "__main__":
    main()
