"""From bytes to text, and from an e-mail's source to its body."""

import codecs
import re
from typing import NamedTuple

import chardet

from loads.importing.findings import Refusal
from loads.importing.messages import Message, quoted, say

# Unicode, and what Windows writes in the vocabulary's languages. With more to choose from, short lists are misjudged.
_ENCODINGS = ("utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "cp1254", "gb18030", "big5hkscs", "cp932", "cp949")
_DETECTED = (*_ENCODINGS, "ascii", "utf-8-sig", "utf-16-le", "utf-16-be", "utf-32")
_MAIL_HEADER = re.compile(r"(?:[\w-]+:.*\n(?:[ \t].*\n)*)*?MIME-Version:", re.IGNORECASE)


class Text(NamedTuple):
    """`unread` names an e-mail's attachments."""

    content: str
    encoding: str
    unread: tuple[Message, ...] = ()


def text_in(data: bytes, encoding: str | None) -> Text:
    encoding = encoding or chardet.detect(data, max_bytes=len(data) + 1, include_encodings=_DETECTED)["encoding"]
    if not encoding:
        raise Refusal(say("import_unknown_kind"))
    try:
        content = data.decode(encoding).removeprefix("\ufeff").rstrip("\x00\x1a")
    except UnicodeError:
        raise Refusal(say("import_mixed_encoding", encoding=encoding)) from None
    except (LookupError, ValueError):
        raise Refusal(say("import_unknown_encoding", encoding=quoted(encoding))) from None
    return _mail_body(data) if _MAIL_HEADER.match(content[:65536]) else Text(content, codecs.lookup(encoding).name)


def _mail_body(data: bytes) -> Text:
    """Also of a web page that was saved as one file."""
    from email import message_from_bytes, policy

    message = message_from_bytes(data, policy=policy.default)
    pages = [part for part in message.walk() if part.get_content_type() == "text/html" and not part.is_attachment()]
    plain = message.get_body(("plain",))
    bodies = [*pages] if pages else [plain] if plain else []
    attachments = tuple(quoted(part.get_filename("attachment")) for part in message.walk() if part.is_attachment())
    try:
        return Text("<html>" * bool(pages) + "\n".join(body.get_content() for body in bodies), "utf-8", attachments)
    except LookupError:
        raise Refusal(say("import_mail_encoding")) from None
