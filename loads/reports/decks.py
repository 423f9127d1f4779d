"""One deck of a container, written as if it were a container of the plan."""

from typing import Any

from engine.holds import Hold
from engine.units import MILLIONTHS

Json = dict[str, Any]


def deck_entry(entry: Json, deck: Json, hold: Hold) -> Json:
    """Measured from the deck's own corner. Its means keep the numbers that they have in the whole container."""
    places = {piece: place for place, piece in enumerate(deck["pieces"])}
    corner = [each / MILLIONTHS for each in hold.corner]

    def moved(box: Json) -> Json:
        return box | {axis: box[axis] - by for axis, by in zip("xyz", corner, strict=True) if axis in box}

    def unwrapped(said: Json) -> Json:
        return {**said, **said.get("params", {}).get("said", {})}

    def own_means(number: int, means: Json) -> Json:
        paths = [
            {
                "after": places.get(path["after"], -1),
                "points": [[at - by for at, by in zip(point, corner, strict=True)] for point in path["points"]],
            }
            for path in means.get("paths", ())
        ]
        turns = {name: places.get(means[name], -1) for name in ("after", "until")}
        return moved(unwrapped(means)) | turns | {"number": number, "paths": paths, "pieces": own(means["pieces"])}

    def own(pieces: list[int]) -> list[int]:
        return [places[piece] for piece in pieces if piece in places]

    report = entry.get("securing_report", {})
    return {
        "placements": [moved(entry["placements"][piece]) for piece in deck["pieces"]],
        "summary": deck["summary"],
        "warnings": [],
        **{way: own(entry.get(way, [])) for way in ("from_side", "from_above")},
        "securing": [
            own_means(number, means)
            for number, means in enumerate(entry.get("securing", ()), 1)
            if own(means["pieces"] or [means["until"]])
        ],
        "securing_report": {
            "unsecured": [unwrapped(each) for each in report.get("unsecured", ()) if own(each["pieces"])]
        },
    }
