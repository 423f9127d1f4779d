"""When two codes or names count as the same: whatever their case, width and spacing."""

import unicodedata


def folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())
