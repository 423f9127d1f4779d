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
        if not error.doc.strip():
            problem = Problem.of("", "empty_document")
        elif "\n" in error.doc:
            problem = Problem.of("", "not_json", line=error.lineno, column=error.colno, detail=error.msg)
        else:
            # A text of one line may be any line of a batch, which its reader numbers.
            problem = Problem.of("", "not_json_in_line", column=error.colno, detail=error.msg)
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        problem = Problem.of("", "line_not_utf8", line=line) if b"\n" in error.object else Problem.of("", "not_utf8")
    except RecursionError:
        problem = Problem.of("", "nested_too_deeply")
    except ValueError:
        problem = Problem.of("", "too_many_digits")
    raise JobError([problem])


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """JSON readers keep the last of two equal keys, which would drop a value in silence."""
    fields = dict(pairs)
    if len(fields) < len(pairs):
        name, _ = Counter(name for name, _ in pairs).most_common(1)[0]
        raise JobError([Problem.of("", "field_given_twice", name=json.dumps(name[:40]))])
    return fields
