"""Task files as people type and save them."""

import pytest

from relbook.faults import Refusal
from relbook.read.course import read_course, read_tasks
from support import task_in, write

TASK = "kind: availability\ntitle: Насос «Їжак» №1\ngiven:\n  mtbf: 100\n  mttr: 2,5\n"


def refused(text, **options):
    with pytest.raises(Refusal) as caught:
        task_in(text, **options)
    return str(caught.value)


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        *[("1e-4", 1e-4), ("4,5e-5", 4.5e-5), ("4.5·10^-5", 4.5e-5), ("4,5*10^-5", 4.5e-5), ("10^-3", 1e-3)],
        *[("4,5х10⁻⁵", 4.5e-5), ("4,5е−5", 4.5e-5), ("1 200", 1200), ("1\xa0200,5", 1200.5), ("2,5", 2.5)],
        *[("1,200.5", 1200.5), ("1.200,5", 1200.5), ("0,200", 0.2), ("010", 10), ("'7'", 7)],
    ],
)
def test_a_number_is_read_as_typed(typed, number):
    assert task_in(f"kind: availability\ngiven:\n  mtbf: {typed}\n  mttr: 1").given.mtbf == number


def test_a_probability_may_be_a_percent():
    assert task_in("kind: availability\ngiven: {mtbf: 1, availability: 95 %}").given.availability == 0.95


def test_a_comma_before_three_digits_depends_on_the_language():
    text = "kind: availability\ngiven:\n  mtbf: 1,200\n  mttr: 1"
    assert task_in(text, decimal_comma=True).given.mtbf == 1.2
    assert "write 1200 or 1.2" in refused(text)


@pytest.mark.parametrize(
    ("typed", "times"),
    [
        *[("2,5; 1,8; 0,6", [2.5, 1.8, 0.6]), ("[2,5; 1,8]", [2.5, 1.8]), ("[1,2,3]", [1, 2, 3]), ("7", [7])],
        *[("10, 20, 30", [10, 20, 30]), ("50 40 20", [50, 40, 20]), ("[1,2,3,\n    4,5,6]", [1, 2, 3, 4, 5, 6])],
    ],
)
def test_a_list_is_read_as_typed(typed, times):
    assert task_in(f"kind: mean-time\ngiven:\n  times: {typed}").given.times == times


@pytest.mark.parametrize("typed", ["[2,5, 1,8]", "[0,9,0,8]", "[1,05]", "[3, 2,5]", "100 200 300"])
def test_a_list_that_could_be_misread_is_refused(typed):
    assert "task.yaml:3" in refused(f"kind: mean-time\ngiven:\n  times: {typed}")


def test_a_decimal_comma_survives_braces():
    assert task_in("kind: availability\ngiven: {mtbf: 100, mttr: 2,5}").given.mttr == 2.5


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
@pytest.mark.parametrize("change", [lambda t: t, lambda t: t.replace("\n", "\r\n"), lambda t: t.replace("  ", "\t")])
def test_a_file_is_read_however_it_was_saved(tmp_path, encoding, change):
    (tmp_path / "a.yaml").write_bytes(change(TASK).encode(encoding))
    [task] = read_tasks([tmp_path / "a.yaml"])
    assert (task.given.mttr, task.file.title("ru")) == (2.5, "Насос «Їжак» №1")


def test_letter_case_does_not_matter():
    task = task_in("Kind: Life-Table\nGIVEN: {Items: 5, Times: 1, Failures: 2, Survivors: Mean}\nRole: Example")
    assert (task.kind_name, task.given.survivors, task.is_example) == ("life-table", "mean", True)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("kind: availability\ngiven:\n  mtbf: 1\n  mtbf: 2", "task.yaml:4: the key “mtbf” is already given on line 3"),
        ("kind: availabilty\ngiven: {}", "task.yaml:1: kind: there is no kind “availabilty”; did you mean “availab"),
        ("kind: availability\ngiven:\n  mtfb: 1\n  mttr: 1", "task.yaml:3: given.mtfb: there is no “mtfb”; did you"),
        ("kind: availability\ngiven:\n  mtbf: -5\n  mttr: 1", "task.yaml:3: given.mtbf: −5 is not possible here; give"),
        ("kind: availability\ngiven:\n  mtbf: 5\n  availability: 1.2", "task.yaml:4: given.availability: 1.2 is not"),
        ("kind: life-table\ngiven:\n  items: 5\n  times: 1", "task.yaml:2: given.failures: this key is missing"),
        ("kind: availability\ngiven: {mtbf: 1\nrole: example", "task.yaml:2: a bracket or a quote opened here"),
        ("kind: availability\nstatement: {{ mtbf }} pass", "task.yaml:2: text that starts with a brace"),
        ("kind: availability\nstatement: {{ mtbf }}", "write statement: 'the whole text'"),
        ("kind: availability\nstatement: Find: all", "write statement: 'the whole text'"),
        ("kind: availability\nstatement: Pump #1 runs", "would cut this text short"),
        ("kind: availability\ntitle: {en: Pumps, large}", "put that text in single quotes"),
        ("kind: availability\ngiven: !!python/object:os.system {}", "task.yaml:2"),
        ("", "task.yaml:1"),
    ],
)
def test_a_mistake_gets_its_line_cause_and_remedy(text, expected):
    assert expected in refused(text)


def test_all_mistakes_are_reported_together():
    message = refused("kind: life-table\nrol: example\ngiven:\n  items: 2.5\n  times:\n  - 1\n  - x\n  failures: 1")
    assert [line.split(":")[1] for line in message.splitlines()] == ["2", "4", "7"]


def test_a_task_left_off_the_lessons_list_is_not_lost(course):
    write(course, {"01-first/lesson.yaml": "tasks: [shown]"})
    with pytest.raises(Refusal, match=r"“set\.yaml” is in the folder but not on this list"):
        read_course(course)


@pytest.mark.parametrize("data", [TASK.encode() + b"# \xff", "title: 捶骄跟黎捶骄".encode("gbk")])
def test_bytes_that_make_no_words_are_refused(tmp_path, data):
    (tmp_path / "a.yaml").write_bytes(data)
    with pytest.raises(Refusal, match="known encoding"):
        read_tasks([tmp_path / "a.yaml"])
