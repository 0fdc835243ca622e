import docx
import pytest

from relbook.resources import COURSE
from support import relbook, write


def opened(tmp_path, *arguments):
    relbook(*arguments, "-o", tmp_path / "out.docx")
    return docx.Document(tmp_path / "out.docx")


def all_text(document):
    return " ".join(document.element.xpath("//w:t/text() | //m:t/text()"))


def test_a_handout_leaves_problems_open_unless_solutions_are_asked_for(course, tmp_path):
    handout = all_text(opened(tmp_path, "export", "docx", course))
    assert "0.9375" in handout and "0.9811" not in handout
    assert "0.9811" in all_text(opened(tmp_path, "export", "docx", course, "--solutions"))
    assert "0.9811" not in all_text(opened(tmp_path, "export", "docx", course / "01-first/set.yaml"))


def test_a_solution_has_real_equations_tables_and_figures(course, tmp_path):
    document = opened(tmp_path, "solve", course / "02-second/table.yaml", "--lang", "ru")
    fraction = document.element.xpath("//m:f")[1]
    assert ["".join(part.itertext()) for part in fraction] == ["67", "70"]
    assert document.tables[1].cell(3, 2).text.strip() == "53"
    assert len(document.element.xpath("//w:tblHeader")) == 1
    assert len(document.inline_shapes) == 2 and all(document.element.xpath("//wp:docPr/@descr"))
    captions = [paragraph.text for paragraph in document.paragraphs if paragraph.style.name == "Caption"]
    assert [caption.split(".")[0].replace("\xa0", " ") for caption in captions][-2:] == ["Рисунок 1", "Рисунок 2"]
    assert document.core_properties.language == "ru-RU"


@pytest.mark.parametrize("lesson", ["03", "13"])
def test_a_lesson_has_real_headings_and_lists(tmp_path, lesson):
    document = opened(tmp_path, "export", "docx", next(COURSE.glob(f"{lesson}-*")), "--solutions")
    styles = {paragraph.style.name for paragraph in document.paragraphs}
    assert styles >= {"Title", "Heading 1", "Heading 2", "Heading 3", "List Bullet", "List Number"}
    assert any(section.page_width > section.page_height for section in document.sections) == (lesson == "13")


def test_users_text_stays_text(tmp_path):
    write(tmp_path, {"a.yaml": "kind: availability\ngiven: {mtbf: 9, mttr: 1}\nstatement: '</w:t> & $a<b$'"})
    assert "</w:t> &" in all_text(opened(tmp_path, "solve", tmp_path / "a.yaml"))


def test_an_svg_picture_is_refused_with_a_remedy(tmp_path):
    picture = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
    lesson = "title: Pumps\ntheory: '![A pump](pump.svg)'"
    write(tmp_path, {"course.yaml": "title: Own", "01-pumps/lesson.yaml": lesson, "01-pumps/pump.svg": picture})
    refused = relbook("export", "docx", tmp_path / "01-pumps", "-o", tmp_path / "a.docx", code=1)
    assert "save it as PNG" in refused.err


def test_a_numbered_formula_is_a_display_equation_with_its_number_beside_it(course, tmp_path):
    write(course, {"01-first/lesson.yaml": "theory: '$$x = \\frac{a}{b}$$'"})
    _, formula, number = opened(tmp_path, "export", "docx", course / "01-first").tables[0].rows[0].cells
    assert len(formula._tc.xpath(".//m:oMathPara//m:f")) == 1 and number.text == "(1.1)"
