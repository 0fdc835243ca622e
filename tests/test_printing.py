from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader

from relbook.render.pdf import weasy, weasy_patches
from relbook.resources import COURSE
from support import relbook, write


@pytest.mark.parametrize("task", ["03-life-table/relay-life-table", "13-fmeca/crane-hoist-failure-modes"])
def test_the_shortcuts_change_no_byte(task, tmp_path, monkeypatch):
    def printed(name):
        relbook("solve", COURSE / f"{task}.yaml", "--lang", "ru", "-o", tmp_path / name)
        return (tmp_path / name).read_bytes()

    first, again = printed("first.pdf"), printed("again.pdf")
    for owner, name, original in weasy_patches.ORIGINALS:
        monkeypatch.setattr(owner, name, weasy_patches.split_first_line if name == "split_first_line" else original)
    assert first == again == printed("slow.pdf")


@pytest.mark.parametrize("space", [" ", "\xa0"])
def test_a_space_at_the_margin_does_not_break_the_line_at_its_first_word(space):
    words = "данным и принимается такое или большее расхождение"
    page = "".join(f'<p style="width: {width}px">{words}{space}<b>p</b></p>' for width in range(330, 400, 2))
    css = 'p { font: 11pt "Relbook Text"; hyphens: auto }'
    pdf = PdfReader(BytesIO(weasy.print_page(f'<html lang="ru">{page}', css, {})))
    assert sum(page.extract_text().count("данным") for page in pdf.pages) == 35


def test_a_picture_without_a_caption_is_printed(tmp_path):
    Image.new("RGB", (40, 20)).save(tmp_path / "pump.png")
    write(tmp_path, {"a.yaml": "kind: availability\nstatement: '![](pump.png)'\ngiven: {mtbf: 360, mttr: 24}\n"})
    relbook("solve", tmp_path / "a.yaml", "-o", tmp_path / "a.pdf")
    assert len(PdfReader(tmp_path / "a.pdf").pages[0].images) == 1
