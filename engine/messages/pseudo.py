"""The pseudo-language: English with every letter changed and every vowel doubled, so about 35% longer.

Text that shows a plain Latin letter has bypassed the catalogue, and text that is cut off will be in German too.
"""

from string import ascii_letters

from fluent.syntax import FluentParser, FluentSerializer
from fluent.syntax.ast import TextElement
from fluent.syntax.visitor import Visitor

_LETTERS = "áƀçðéƒĝĥíĵķĺɱñóþɋŕšţúʋŵẋýžÁƁÇÐÉƑĜĤÍĴĶĹṀÑÓÞɊŔŠŢÚƲŴẊÝŽ"
_CHANGES = {
    ord(plain): changed * (2 if plain in "aeiouyAEIOUY" else 1)
    for plain, changed in zip(ascii_letters, _LETTERS, strict=True)
}


class _Disguise(Visitor):
    def visit_TextElement(self, node: TextElement) -> None:  # noqa: N802
        node.value = node.value.translate(_CHANGES)


def disguised(source: str) -> str:
    """Fluent text with its words changed, and its ids, variables and selectors as they were."""
    resource = FluentParser(with_spans=False).parse(source)
    _Disguise().visit(resource)
    return FluentSerializer().serialize(resource)
