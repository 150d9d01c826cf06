"""Lays text out as booktabs tables that fit a column or a page of an IEEE paper."""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

COLUMN_PT = 252.0
PAGE_PT = 516.0
# A page has room for 74 lines of this size, less the rules and a caption.
PAGE_LINES = 66

_FONT_PT = 8.0
_GAP_PT = 6.0
_NARROWEST_PT = 44.0
_ESCAPES = {character: "\\" + character for character in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # After a line's end, LaTeX would read these as its options.
    "[": "{[}",
    "*": "{*}",
}
_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
_GREEK_NAMES += " sigma tau phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
_GREEK = dict(zip("αβγδεζηθικλμνξπρστφχψωΓΔΘΛΞΠΣΦΨΩ", _GREEK_NAMES.split(), strict=True))
_ACCENTS = set("\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327")


def escape(text: str) -> str:
    """Text that pdfLaTeX prints as it is. A character that its fonts lack becomes its code."""
    return "".join(map(_escape, text)).replace("--", "-{}-")


def _escape(character: str) -> str:
    if character.isspace():
        return " "
    if character in _GREEK:
        return f"$\\{_GREEK[character]}$"
    if _prints(character):
        return _ESCAPES.get(character, character)
    return f"(U+{ord(character):04X})"


def _prints(character: str) -> bool:
    if character.isascii():
        return character.isprintable()
    is_latin = ord(character) < 0x180
    marks = unicodedata.normalize("NFD", character)[1:]
    return character in "ßæÆøØłŁ±°…\u00b5\u00d7\u2013\u2014" or (is_latin and marks in _ACCENTS)


def _width_pt(text: str) -> float:
    """In Times, and never too little."""

    def ems(character: str) -> float:
        if character in "ijltfrI.,:;[]()/' -":
            return 0.34
        if character.isascii() and (character.isdigit() or character.islower()):
            return 0.78 if character in "mw" else 0.5
        if _escape(character).startswith("(U+"):
            return 5.5
        return {"_": 0.5, "=": 0.57, "M": 0.95, "W": 0.95}.get(
            character, 0.73 if character.isalpha() else 1.0
        )

    return _FONT_PT * sum(map(ems, text))


def _lines(text: str, width_pt: float) -> list[str]:
    """Pieces that are each no wider than a width, cut after a space or a sign where possible."""
    lines = [""]
    for character in text:
        if lines[-1] and _width_pt(lines[-1] + character) > width_pt:
            line = lines.pop()
            cut = max(map(line.rfind, " _.=/-")) + 1 or len(line)
            lines += [line[:cut], line[cut:]]
        lines[-1] += character
    return lines


def _cell(text: str, width_pt: float, side: str) -> str:
    lines = _lines(text, width_pt)
    if len(lines) == 1:
        return escape(text)
    ragged = r"\raggedright" if side == "l" else r"\raggedleft"
    broken = "".join(escape(line) + r"\allowbreak{}" * (line[-1:] != " ") for line in lines[:-1])
    return rf"\parbox[t]{{{width_pt:.0f}pt}}{{{ragged} {broken}{escape(lines[-1])}\strut}}"


@dataclass(frozen=True)
class Column:
    heading: str
    cells: Sequence[str]
    is_text: bool

    @property
    def side(self) -> str:
        return "l" if self.is_text else "r"

    def width_pt(self, most_pt: float) -> float:
        """Headings and text wrap to a width, and numbers do not."""
        body = max(map(_width_pt, self.cells), default=0)
        return 1 + max(
            min(most_pt, max(body, _width_pt(self.heading))), 0 if self.is_text else body
        )


def _total_pt(columns: Sequence[Column], most_pt: float) -> float:
    return sum(column.width_pt(most_pt) + _GAP_PT for column in columns)


def _blocks(columns: Sequence[Column]) -> Iterator[list[Column]]:
    """As many columns as a page holds at a time, each time with those that name the rows."""
    keys = [c for c in columns if c.heading in ("variant", "planner")] or [columns[0]]
    block: list[Column] = []
    for column in columns:
        if _total_pt([*block, column], _NARROWEST_PT) > PAGE_PT:
            yield block
            block = [key for key in keys if key is not column]
        block.append(column)
    yield block


def tables(columns: Sequence[Column], note: str = "") -> list[str]:
    """One table, or several if a page cannot hold it. The last line of each says where it fits."""
    return [table for block in _blocks(columns) for table in _pages(block, note)]


def _pages(columns: Sequence[Column], note: str) -> Iterator[str]:
    most_pt = min(PAGE_PT, max(column.width_pt(PAGE_PT) for column in columns))
    while _total_pt(columns, most_pt) > PAGE_PT and most_pt > _NARROWEST_PT:
        most_pt = max(_NARROWEST_PT, 0.95 * most_pt)
    widths = [column.width_pt(most_pt) for column in columns]
    total_pt = sum(widths) + _GAP_PT * len(widths)

    def line(cells: Sequence[str]) -> tuple[str, int]:
        laid = list(zip(cells, widths, columns, strict=True))
        text = " & ".join(_cell(cell, width, column.side) for cell, width, column in laid)
        return text + r" \\", max(len(_lines(cell, width)) for cell, width, _ in laid)

    head, head_lines = line([column.heading for column in columns])
    pages: list[list[str]] = [[]]
    whole = room = PAGE_LINES - head_lines - len(_lines(note, total_pt - _GAP_PT))
    for text, lines in map(line, zip(*(column.cells for column in columns), strict=True)):
        if lines > room and pages[-1]:
            pages.append([])
            room = whole
        pages[-1].append(text)
        room -= lines
    sides = "".join(column.side for column in columns)
    start = rf"{{\footnotesize\setlength{{\tabcolsep}}{{3pt}}\begin{{tabular}}{{{sides}}}"
    below = _cell(note, total_pt - _GAP_PT, "l")
    foot = [rf"\addlinespace[2pt]\multicolumn{{{len(columns)}}}{{l}}{{{below}}}"] * bool(note)
    fits = "a column: use table" if total_pt <= COLUMN_PT else "a page: use table*"
    for body in pages:
        end = [r"\bottomrule", *foot, rf"\end{{tabular}}}}% Fits {fits}", ""]
        yield "\n".join([start, r"\toprule", head, r"\midrule", *body, *end])
