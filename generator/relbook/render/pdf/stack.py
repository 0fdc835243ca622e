"""Several PDFs as one, for a duplex printer.

The tags of 300 sheets are 150,000 objects, for which a library's writer needs a gigabyte. So pypdf reads one part
at a time, and each object is written out at once under its new number.
"""

import re
from collections.abc import Sequence
from io import BytesIO
from typing import Any

from pypdf import PdfReader
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    NumberObject,
    StreamObject,
    TextStringObject,
)

# A part's own names for the heads of its tables would clash with another's. The heads keep their scope.
_LEFT_BEHIND = ("/ID", "/Headers")
_FROM_THE_FIRST = ("/Lang", "/MarkInfo", "/ViewerPreferences", "/Metadata")


def stacked(parts: Sequence[tuple[str, bytes]], title: str) -> bytes:
    """Each part starts on an odd page and keeps its tags. Its bookmark is its name; with no name it keeps its own."""
    stack = _Stack()
    for name, data in parts:
        with PdfReader(BytesIO(data)) as part:
            stack.add(name, part)
    return stack.finished(title)


def _dictionary(**entries: Any) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items() if value is not None})


class _File:
    """A PDF that is written as it is made."""

    def __init__(self) -> None:
        self._data = BytesIO()
        self._data.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._offsets: list[int] = []

    def reserve(self) -> IndirectObject:
        self._offsets.append(0)
        return IndirectObject(len(self._offsets), 0, self)

    def write(self, content: Any, place: IndirectObject | None = None) -> IndirectObject:
        place = self.reserve() if place is None else place
        self._offsets[place.idnum - 1] = self._data.tell()
        self._data.write(b"%d 0 obj\n" % place.idnum)
        content.write_to_stream(self._data)
        self._data.write(b"\nendobj\n")
        return place

    def finished(self, root: IndirectObject, info: IndirectObject) -> bytes:
        start, size = self._data.tell(), len(self._offsets) + 1
        self._data.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._data.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        self._data.write(b"trailer\n")
        _dictionary(Size=NumberObject(size), Root=root, Info=info).write_to_stream(self._data)
        self._data.write(b"\nstartxref\n%d\n%%%%EOF\n" % start)
        return self._data.getvalue()


class _Copier:
    """Carries the objects of one part into the file."""

    def __init__(self, file: _File) -> None:
        self._file = file
        self._places: dict[int, IndirectObject] = {}
        self._waiting: list[IndirectObject] = []

    def renumbered(self, value: Any) -> Any:
        """The value, changed to refer to the file. What it refers to is written by `flush`."""
        if isinstance(value, IndirectObject) and isinstance(value.pdf, PdfReader):
            if value.idnum not in self._places:
                self._places[value.idnum] = self._file.reserve()
                self._waiting.append(value)
            return self._places[value.idnum]
        if isinstance(value, dict):
            for key in _LEFT_BEHIND:
                value.pop(key, None)
            dict.update(value, {key: self.renumbered(item) for key, item in value.items()})
        elif isinstance(value, list):
            value[:] = map(self.renumbered, value)
        return value

    def flush(self) -> None:
        while self._waiting:
            reference = self._waiting.pop()
            self._file.write(self.renumbered(reference.get_object()), self._places[reference.idnum])


class _Stack:
    def __init__(self) -> None:
        self.file = _File()
        self.page_tree, self.tag_tree = self.file.reserve(), self.file.reserve()
        self.branches, self.documents, self.parents = ArrayObject(), ArrayObject(), ArrayObject()
        self.pages = 0
        self.bookmarks: list[tuple[str, IndirectObject]] = []
        self.catalogue, self.roles = DictionaryObject(), None

    def add(self, name: str, part: PdfReader) -> None:
        copier = _Copier(self.file)
        root: Any = part.root_object
        places = [page.indirect_reference for page in part.pages]
        paper = ArrayObject(part.pages[0].mediabox)
        own = (mark for mark in part.outline if not isinstance(mark, list))
        marks = [(name, places[0])] if name else [(str(mark.title), mark.raw_get("/Page")) for mark in own]
        self.bookmarks += [(words, copier.renumbered(page)) for words, page in marks]
        if not self.pages:
            self._describe_as(root, copier)
        if "/StructTreeRoot" in root and "/Nums" in root["/StructTreeRoot"]["/ParentTree"]:
            self._add_tags(root["/StructTreeRoot"], [place.get_object() for place in places if place], copier)
        root["/Pages"][NameObject("/Parent")] = self.page_tree
        self.branches.append(copier.renumbered(root.raw_get("/Pages")))
        copier.flush()
        self.pages += len(places)
        if self.pages % 2:
            blank = _dictionary(
                Type=NameObject("/Page"), Parent=self.page_tree, MediaBox=paper, Resources=_dictionary()
            )
            self.branches.append(self.file.write(blank))
            self.pages += 1

    def _describe_as(self, root: Any, copier: _Copier) -> None:
        if isinstance(metadata := root.get("/Metadata", root).get_object(), StreamObject):
            metadata.set_data(re.sub(rb"<xmpTPg:NPages>\d+</xmpTPg:NPages>", b"", metadata.get_data()))
        self.catalogue.update({key: copier.renumbered(value) for key, value in root.items() if key in _FROM_THE_FIRST})

    def _add_tags(self, tree: Any, pages: Sequence[Any], copier: _Copier) -> None:
        """A page or a link finds its tags by a number, which must be the only such in the file."""
        numbers = tree["/ParentTree"]["/Nums"]
        parents = dict(zip(numbers[::2], numbers[1::2], strict=True))
        for page in pages:
            links = [link.get_object() for link in page.get("/Annots", ArrayObject()).get_object()]
            for owner, key in [(page, "/StructParents"), *((link, "/StructParent") for link in links)]:
                if (parent := parents.get(owner.get(key))) is not None:
                    owner[NameObject(key)] = number = NumberObject(len(self.parents) // 2)
                    self.parents += [number, copier.renumbered(parent)]
        for top in tree["/K"] if isinstance(tree["/K"], list) else [tree.raw_get("/K")]:
            top.get_object()[NameObject("/P")] = self.tag_tree
            self.documents.append(copier.renumbered(top))
        if self.roles is None:
            self.roles = copier.renumbered(tree.get("/RoleMap"))

    def _outline(self) -> IndirectObject:
        root, places = self.file.reserve(), [self.file.reserve() for _ in self.bookmarks]
        neighbours = zip([None, *places], places, [*places[1:], None], strict=False)
        for (words, page), (before, place, after) in zip(self.bookmarks, neighbours, strict=True):
            view = ArrayObject([page, NameObject("/Fit")])
            self.file.write(
                _dictionary(Title=TextStringObject(words), Parent=root, Prev=before, Next=after, Dest=view), place
            )
        return self.file.write(_dictionary(First=places[0], Last=places[-1], Count=NumberObject(len(places))), root)

    def finished(self, title: str) -> bytes:
        write = self.file.write
        write(
            _dictionary(Type=NameObject("/Pages"), Kids=self.branches, Count=NumberObject(self.pages)), self.page_tree
        )
        tags = _dictionary(K=self.documents, ParentTree=_dictionary(Nums=self.parents), RoleMap=self.roles)
        write(DictionaryObject(tags | _dictionary(Type=NameObject("/StructTreeRoot"))), self.tag_tree)
        own = _dictionary(Pages=self.page_tree, StructTreeRoot=self.tag_tree, Outlines=self._outline())
        self.catalogue.update(own | _dictionary(Type=NameObject("/Catalog")))
        return self.file.finished(write(self.catalogue), write(_dictionary(Title=TextStringObject(title))))
