"""Several PDFs as one, for a duplex printer."""

from collections.abc import Iterable
from io import BytesIO
from typing import Any


def stacked(sheets: Iterable[tuple[str, bytes]], title: str, language: str) -> bytes:
    """Each named sheet starts on an odd page, so no leaf is shared by two students. Their tags are kept."""
    from pypdf import PdfReader, PdfWriter
    from pypdf.generic import ArrayObject, BooleanObject, DictionaryObject, NameObject, NumberObject, TextStringObject

    def dictionary(**entries: Any) -> DictionaryObject:
        return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})

    stack, documents, parents = PdfWriter(), ArrayObject(), ArrayObject()
    tree = dictionary(Type=NameObject("/StructTreeRoot"), K=documents, ParentTree=dictionary(Nums=parents))
    root = stack._add_object(tree)
    for name, data in sheets:
        reader, first = PdfReader(BytesIO(data)), len(stack.pages)
        pages = [stack.add_page(page) for page in reader.pages]
        stack.add_outline_item(title=name, page_number=first)
        own: Any = reader.root_object.get("/StructTreeRoot")
        if own is not None and "/Nums" in own["/ParentTree"]:
            tops = own["/K"] if isinstance(own["/K"], list) else [own.raw_get("/K")]
            for top in tops:
                top.get_object().pop("/P", None)
                documents.append(copy := top.clone(stack))
                copy.get_object()[NameObject("/P")] = root
            numbers = own["/ParentTree"]["/Nums"]
            by_page = dict(zip(numbers[::2], numbers[1::2], strict=True))
            for index, (source, page) in enumerate(zip(reader.pages, pages, strict=True), first):
                page[NameObject("/StructParents")] = NumberObject(index)
                parents += [NumberObject(index), by_page.get(source.get("/StructParents"), ArrayObject()).clone(stack)]
        if len(stack.pages) % 2:
            stack.add_blank_page()
    marked = dictionary(Marked=BooleanObject(True))
    stack.root_object.update(dictionary(StructTreeRoot=root, MarkInfo=marked, Lang=TextStringObject(language)))
    stack.add_metadata({"/Title": title})
    stack.write(result := BytesIO())
    return result.getvalue()
