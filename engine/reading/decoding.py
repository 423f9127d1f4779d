"""JSON text to Python values."""

import json
from collections import Counter

from engine.errors import JobError, Problem


def decode_json(text: str | bytes) -> object:
    """Bytes may be UTF-8, -16 or -32, with or without a byte order mark.

    NaN and Infinity come through as floats, so that the field that holds one can be named.
    """
    try:
        source = text.removeprefix("\ufeff") if isinstance(text, str) else text
        return json.loads(source, object_pairs_hook=_without_repeats)
    except JobError:
        raise
    except json.JSONDecodeError as error:
        # A text of one line may be any line of a batch, which its reader numbers.
        where = f"line {error.lineno}, column {error.colno}" if "\n" in error.doc else f"column {error.colno}"
        message = f"not valid JSON at {where}: {error.msg}" if error.doc.strip() else "the document is empty"
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        subject = f"line {line}" if b"\n" in error.object else "this"
        message = f"{subject} is not UTF-8 text; save the file as UTF-8"
    except RecursionError:
        message = "the JSON is nested too deeply"
    except ValueError:
        message = "the JSON holds a number with too many digits"
    raise JobError([Problem("", message)])


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """JSON readers keep the last of two equal keys, which would drop a value in silence."""
    fields = dict(pairs)
    if len(fields) < len(pairs):
        name, _ = Counter(name for name, _ in pairs).most_common(1)[0]
        raise JobError([Problem("", f"the field {json.dumps(name[:40])} is given twice in one object")])
    return fields
