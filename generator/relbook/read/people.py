"""Who a row of a table is about: the columns that name a student, in any usual header language."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from relbook.read.tables import Row

# Each header in the form that `folded` gives; earlier ones are preferred.
HEADERS = {
    "full": (
        "фио", "піб", "пип", "фамилияимяотчество", "фамилияимя", "фамилияиимя", "имяифамилия", "имяфамилия",
        "фамилияио", "прізвищеімяпобатькові", "прізвищеімятапобатькові", "прізвищетаімя", "прізвищеімя",
        "імятапрізвище", "прізвищетаініціали", "фамилияиинициалы", "полноеимя", "повнеімя", "fullname",
        "studentname", "student", "студент", "студенты", "студенти", "обучающийся", "здобувач", "слушатель",
        "students", "yourname", "name", "names",
    ),
    "last": ("lastname", "surname", "familyname", "фамилия", "прізвище", "nachname", "nom", "apellidos"),
    "first": ("firstname", "givenname", "forename", "имя", "імя", "vorname", "prénom", "nombre"),
    "middle": ("middlename", "patronymic", "отчество", "побатькові"),
    "number": (
        "idnumber", "studentid", "studentnumber", "индивидуальныйномер", "індивідуальнийномер",
        "ідентифікаційнийномер", "номерзачетнойкнижки", "зачетнойкнижки", "зачетнаякнижка", "номерзачетки",
        "зачетки", "зачетка", "номерзаліковоїкнижки", "заліковоїкнижки", "заліковакнижка", "шифр", "id", "sisuserid",
    ),
    "email": (
        "emailaddress", "email", "mail", "адресэлектроннойпочты", "электроннаяпочта", "элпочта", "почта",
        "електроннапошта", "адресаелектронноїпошти", "електроннаадреса", "пошта", "emailadresse",
    ),
    "group": ("group", "groups", "section", "группа", "группы", "група", "групи"),
    "variant": (
        "variant", "variantnumber", "вариант", "варианта", "номерварианта", "варіант", "варіанта", "номерваріанта",
    ),
    "time": ("timestamp", "completiontime", "отметкавремени", "позначкачасу", "времясоздания", "времявыполнения"),
}  # fmt: skip
_FULL_NAME_WITHIN = re.compile("^(ваш[еи]|укажите|введите|вкажіть|your|enteryour|whatisyour)?(фио|піб|fullname|name$)")
_TWO_NAMES = re.compile("фамилия.*имя|имя.*фамилия|прізвище.*імя|імя.*прізвище|name.*surname|surname.*name")
_CYRILLIC = str.maketrans("aceiopxykmthbё", "асеіорхукмтнве")
EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.\w+")


def _words(text: str) -> list[str]:
    """In lower case, without apostrophes, and with Latin look-alikes in Cyrillic words put right."""
    words = re.findall(r"[^\W_]+", re.sub("['’ʼ`‘´]", "", unicodedata.normalize("NFC", text).casefold()))
    return [word.translate(_CYRILLIC) if re.search("[а-яёіїє]", word) else word for word in words]


def folded(text: str) -> str:
    return "".join(_words(text))


def name_key(name: str) -> str:
    """The same for "Petrenko, Olha" and "OLHA PETRENKO"."""
    return " ".join(sorted(_words(name))) or name


def abbreviates(short: str, full: str) -> bool:
    """Whether `short` is the name with initials or without a patronymic."""
    left, words = _words(full), sorted(_words(short), key=len, reverse=True)
    for word in words:
        match = next((other for other in left if other == word or (len(word) == 1 and other[0] == word)), None)
        if match is None:
            return False
        left.remove(match)
    return len(words) > 1 and len(words[0]) > 1


def resemblance(typed: str, name: str) -> float:
    """From 0 to 1: how well the typed words are found among those of the name, in any order."""
    ours, theirs = _words(typed[:150]), _words(name)
    if not ours or not theirs:
        return 0
    matched = sum(len(word) * max(SequenceMatcher(None, word, other).ratio() for other in theirs) for word in ours)
    return matched / sum(map(len, ours))


def slips_between(first: str, second: str) -> int:
    """How many letters differ between two spellings. Two that have changed places count as two."""
    blocks = SequenceMatcher(None, first, second, autojunk=False).get_opcodes()
    return sum(max(end - start, other_end - other) for tag, start, end, other, other_end in blocks if tag != "equal")


@dataclass(frozen=True)
class Person:
    name: str
    number: str = ""
    email: str = ""
    group: str = ""


def plain_number(number: str) -> str:
    """A spreadsheet drops leading zeros and may add `.0`."""
    return re.sub(r"^0+(?=\d)|[.,]0+$", "", number.casefold())


def identity_columns(header: Sequence[str]) -> dict[str, int]:
    keys = [folded(cell) for cell in header]
    columns = {}
    for role, names in HEADERS.items():
        if found := next((name for name in names if name in keys), None):
            columns[role] = keys.index(found)
    in_other_words = [i for i, key in enumerate(keys) if _FULL_NAME_WITHIN.match(key) or _TWO_NAMES.search(key)]
    if in_other_words:
        columns.setdefault("full", in_other_words[0])
    if "last" in columns and "first" not in columns and "full" in columns and keys[columns["full"]] == "name":
        columns["first"] = columns.pop("full")
    if "full" in columns:
        columns = {role: index for role, index in columns.items() if role not in ("first", "last", "middle")}
    return columns


def has_names(columns: dict[str, int]) -> bool:
    return bool(columns.keys() & {"full", "first", "last"})


def person_in(row: Row, columns: dict[str, int]) -> Person:
    name = row[columns.get("full")] or full_name(*(row[columns.get(part)] for part in ("last", "first", "middle")))
    return Person(name, row[columns.get("number")], row[columns.get("email")].casefold(), row[columns.get("group")])


def full_name(last: str, first: str, middle: str) -> str:
    cyrillic = re.search("[а-яі]", (last + first).lower())
    return " ".join(filter(None, (last, first, middle) if cyrillic else (first, middle, last)))
