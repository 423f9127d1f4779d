"""From bytes to text."""

import codecs
import re

from loads.importing.findings import Findings, Refusal, quoted
from loads.importing.vocabulary import terms_of

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# What Windows, old Macs and DOS write in the vocabulary's languages, the likeliest first.
_LEGACY = (
    *("cp1252", "cp1250", "cp1254", "cp1251", "gb18030", "cp932", "big5", "euc_jp"),
    *("iso8859_2", "koi8_r", "cp866", "mac_roman", "cp850"),
)
_SAMPLE = 4096
_BINARY = re.compile("[\x00-\x08\x0e-\x19]")
_UNLIKE_WESTERN = re.compile(r"[^\x00-\x7f\s]{3}|[a-z][^\x00-\x7f\xa0\xb4\xd7\xdf-\xff\u0153\u2013-\u2026][a-z]")


def decode(data: bytes, encoding: str | None, findings: Findings) -> str:
    encoding = encoding or _evident(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeError:
        if encoding:
            raise Refusal(f"The file is not {encoding} text throughout. Save it again as UTF-8.") from None
        text = _legacy_text(data, findings)
    except (LookupError, ValueError):
        raise Refusal(f"{quoted(encoding or '')} is no known encoding.") from None
    text = text.removeprefix("\ufeff").rstrip("\x00\x1a")
    if len(_BINARY.findall(text[:_SAMPLE])) > 4:
        raise _not_a_list()
    return text


def _not_a_list() -> Refusal:
    return Refusal("This kind of file cannot be read. Packweb reads xlsx, xls, ods, CSV, text and job JSON.")


def _evident(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[:_SAMPLE:2].count(0), data[1:_SAMPLE:2].count(0)
    if max(even, odd) > min(len(data), _SAMPLE) / 8 and min(even, odd) < max(even, odd) / 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _legacy_text(data: bytes, findings: Findings) -> str:
    """A list has too few words for statistics alone, so the encoding that spells known words wins."""
    texts = {}
    for encoding in _LEGACY:
        try:
            texts[encoding] = data.decode(encoding)
        except UnicodeError:
            continue
    known = {encoding: _known_letters(text[:_SAMPLE]) for encoding, text in texts.items()}
    best = [encoding for encoding in texts if known[encoding] == max(known.values())]
    encoding = best[0]
    if not known[encoding] and (encoding != "cp1252" or _UNLIKE_WESTERN.search(texts[encoding])):
        from charset_normalizer import from_bytes

        match = from_bytes(data, cp_isolation=best).best()
        encoding = match.encoding if match else encoding
    findings.tell(f"The file is not UTF-8 and is read as {encoding}. If names look wrong, save it as UTF-8.")
    return texts.get(encoding) or data.decode(encoding, "replace")


def _known_letters(text: str) -> int:
    words = (text[term.start : term.end] for term in terms_of(text) if term.is_known and term.end - term.start > 1)
    return sum(len(word) for word in words if not word.isascii())
