"""Stores one of every kind of record, as a backup and the API's answers about it. Run it for each release.

python -m tests.upgrades.make_sample tests/upgrades/NAME
"""

import json
import re
import sys
from io import BytesIO
from pathlib import Path

from PIL import Image

from benchmarks.company.installation import Installation, cartons
from tests.browser.walk import JOB as CROWDED
from tests.server import read_until

CRATE = {"length": 100, "width": 100, "height": 100}
JOB = {
    "containers": [{"id": "C", "name": "Van", "length": 200, "width": 200, "height": 300, "cost": 80}],
    "items": [{"id": "A", "name": "Kiste 箱", **CRATE, "weight": 0.5, "quantity": 3}],
}
PALLETISED = {
    "containers": JOB["containers"],
    "pallets": [{"id": "EP", "length": 200, "width": 100, "deck_height": 10, "max_height": 150}],
    "items": [{"id": "A", **CRATE, "quantity": 4, "pallet": "EP"}],
    "options": {"time_limit": 1},
}
FOR_A_TRIP = {
    "containers": [{"id": "T", "kind": "road", "length": 6000, "width": 2400, "height": 2400}],
    "items": [{"id": "A", "length": 1200, "width": 800, "height": 1000, "weight": 600, "handling": "forklift"}],
    "transport": {"modes": ["road"]},
    "options": {"time_limit": 1},
}
BY_ORDER = JOB | {
    "items": [{"id": order, "order": order, **CRATE} for order in ("1001", "1002")],
    "options": {"by_order": True, "stock": True, "time_limit": 1},
}
IN_SETS = JOB | {
    "items": [{"id": name, **CRATE, "quantity": "max", "set": "S", "per_set": n} for name, n in (("A", 1), ("B", 4))],
    "options": {"freight": True, "time_limit": 1},
}


def planned(visitor, job):
    run_id = visitor.plan(job)
    with visitor.watch(run_id) as socket:
        assert read_until(socket, lambda message: message["status"] in ("done", "failed"))["status"] == "done"
    return visitor.run(run_id)


def fill_papers(owner, dock, load):
    """Details, a letterhead, and a loader's tick and seal. Returns the link's token."""
    logo = BytesIO()
    Image.new("RGB", (60, 20), "navy").save(logo, "PNG")
    owner.send("POST", "/api/v1/letterhead/logo/", logo.getvalue(), "image/png")
    owner.send("PATCH", "/api/v1/letterhead/", b'{"company": "Nordic Pumps"}')
    owner.send("PATCH", f"/api/v1/loads/{load}/details/", b'{"customer": "Acme", "booking": "GOT 44"}')
    choices = {"records_loading": True, "shows_papers": True, "language": "de"}
    token = owner.post("/api/v1/shares/", {"load": load} | choices)["url"].split("/")[-2]
    planned_at = json.loads(dock.get(f"/api/v1/shared/{token}/"))["planned_at"]
    changes = {"container": 1, "ticks": [{"step": 1, "done": True}], "seal": "884213"}
    dock.post(f"/api/v1/shared/{token}/loading/", {"planned_at": planned_at} | changes)
    return token


def fill(site):
    """Each caller, with the paths that show what they have stored."""
    visitor, owner, colleague = site.visitor(), site.user(), site.user()
    draft = visitor.post("/api/v1/loads/", {"name": "Draft", "job": {"items": [{"length": "tbc"}]}})
    run, on_pallets = planned(owner, JOB), planned(owner, PALLETISED)
    owner.get(run["thumbnail"])
    layout = {"containers": run["plan"]["containers"], "unplaced": []}
    edit = owner.post("/api/v1/plans/", {"load": run["load"], "run": run["id"], "plan": layout})
    filled = owner.post("/api/v1/plans/", {"load": run["load"], "job": JOB, "plan": layout, "filled_from": run["id"]})
    secured, crowded = planned(owner, FOR_A_TRIP), planned(owner, CROWDED | {"options": {"method": "multistart"}})
    chosen = owner.post("/api/v1/plans/", {"load": crowded["load"], "run": crowded["id"], "alternative": 1})
    orders, sets = planned(owner, BY_ORDER), planned(owner, IN_SETS)
    dock_token = fill_papers(owner, visitor, secured["load"])
    retired = owner.post("/api/v1/containers/", {"spec": JOB["containers"][0] | {"id": "Retired"}})
    owner.send("DELETE", f"/api/v1/containers/{retired['id']}/")
    deleted = owner.post("/api/v1/loads/", {"name": "Deleted"})
    owner.send("DELETE", f"/api/v1/loads/{deleted['id']}/")
    owner.post("/api/v1/containers/", {"spec": JOB["containers"][0]})
    catalog = owner.post("/api/v1/catalogs/", {"name": "Range"})
    owner.post("/api/v1/articles/", {"catalog": catalog["id"], "code": "K-1", "item": CRATE})
    link = owner.post("/api/v1/shares/", {"load": run["load"], "expires_at": "2999-01-01T00:00:00Z"})
    for email in ("colleague@example.test", "later@example.test"):
        page = owner.submit(f"/team/{catalog['workspace']}/invite/", email=email, role="viewer")
        if email.startswith("colleague"):
            colleague.submit(re.search(r"\d(/invitations/[\w-]+/)", page)[1])
    key = re.search(r"pw_[\w-]{20,}", owner.submit("/account/", name="Script"))[0]
    site.workers[0].process.kill()  # Leaves a worker's row, and the trial waiting.
    trial = owner.post("/api/v1/runs/", {"job": cartons(1)})
    paths = ["me/", "loads/", "loads/?deleted=true", "catalogs/", "articles/", "containers/?builtin=false"]
    paths += [f"plans/{each['id']}/" for each in (run, on_pallets, edit, filled, secured, orders, sets)]
    paths += ["letterhead/", f"loads/{secured['load']}/details/"]
    paths += [f"runs/{trial['id']}/", f"runs/?load={chosen['load']}"]
    return [
        ({"Cookie": visitor.cookies}, [f"loads/{draft['id']}/"]),
        ({"Cookie": owner.cookies}, paths),
        ({"Cookie": colleague.cookies}, ["me/"]),
        ({"Authorization": f"Bearer {key}"}, [f"loads/{run['load']}/"]),
        ({}, [f"shared/{link['url'].split('/')[-2]}/", f"shared/{dock_token}/loading/"]),
    ]


def main(target):
    with Installation("sqlite") as site:
        site.start(webs=1, workers=1)
        answers = []
        for headers, paths in fill(site):
            caller = site.visitor()
            caller.headers |= headers
            for path in paths:
                answer = json.loads(caller.get(f"/api/v1/{path}"))
                for changing in ("queue", "now"):
                    answer.pop(changing, None)
                answers.append({"headers": headers, "path": path, "answer": answer})
        site.sql("UPDATE django_session SET expire_date = '2999-01-01 00:00:00'")
        site.run("backup", f"{target}.zip")
    Path(f"{target}.jsonl").write_text("".join(json.dumps(answer) + "\n" for answer in answers))


if __name__ == "__main__":
    main(sys.argv[1])
