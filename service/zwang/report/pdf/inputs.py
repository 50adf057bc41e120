"""Prints every input of a request with the defaults that stood in. It follows the types, so it misses no new field."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby

from msgspec import Struct

from zwang.core.language import Language, Text
from zwang.core.project import InputSource
from zwang.core.results import AppliedDefault
from zwang.core.vocabulary import Vocabulary
from zwang.report import rounding
from zwang.report.pdf.blocks import (
    Block,
    Inline,
    Row,
    group,
    lines,
    muted,
    note,
    prose,
    remark,
    spanning,
    strong,
    symbol,
    table,
    titled,
    typed,
)
from zwang.report.pdf.field_names import SHARED
from zwang.report.pdf.input_tree import InputNode, InputTree, InputValue, Path, path_of, without

_KEY = Text(
    "* Default: the request leaves this value out, or gives the value that would apply anyway.",
    "* Standardwert: in der Eingabe nicht oder nicht abweichend angegeben.",
)
_DEFAULT, _SEE_BELOW = Text("default", "Standardwert"), Text("see below", "siehe unten")
_GENERAL, _SOURCE = Text("General", "Allgemein"), Text("Source", "Quelle")
_OTHER_SOURCES = Text("Sources of the inputs", "Quellen der Eingaben")
_NO_SUCH_INPUT = Text("not among the inputs", "nicht unter den Eingaben")
_MOST_COLUMNS, _LONG_VALUE = 6, 19


class Inputs:
    """A report may set inputs in tables of its own, and leave the rest to `blocks`. Each source is printed once."""

    def __init__(
        self,
        request: Struct,
        defaults: Sequence[AppliedDefault],
        language: Language,
        names: Vocabulary = SHARED,
        sources: Iterable[InputSource] = (),
        *,
        apart: bool = False,
    ) -> None:
        """`apart` gives each object of the request a table of its own."""
        self._language, self.names, self._apart = language, names, apart
        self._sources: dict[Path, list[str]] = {}
        for source in sources:
            self._sources.setdefault(path_of(source.pointer.rstrip("/")), []).append(source.text)
        self._tree = InputTree(request, defaults, names, language)
        self.texts = self._tree.texts
        """Every text that the caller wrote."""

    def place(self, pointer: str) -> list[Inline]:
        """A pointer in words, such as: Wall west › Lift west-1 › Thickness."""
        return self._title(path_of(pointer))

    def named(self, pointer: str) -> str:
        """For a place that has no layout. English keeps the pointer, as the API has it."""
        return pointer if self._language == "en" else "".join(text for text, _ in self._words(path_of(pointer)))

    def _title(self, path: Path) -> list[Inline]:
        return [typed(text) if is_id else text for text, is_id in self._words(path)]

    def _words(self, path: Path) -> Iterator[tuple[str, bool]]:
        for depth, name in enumerate(path, 1):
            node = self._tree.find(path[:depth])
            own_id = node.own_id if isinstance(node, InputNode) else None
            if not name.isdecimal():
                yield " › " * (depth > 1) + self.names.label(name, self._language), False
            if own_id or name.isdecimal():
                yield f" {own_id or int(name) + 1}", True

    def rows(self, pointer: str, fields: Iterable[str]) -> list[Row]:
        """For `value_table`: those of these fields of one object that have a value."""
        path = path_of(pointer)
        values = node.values() if isinstance(node := self._tree.find(path), InputNode) else {}
        return [self._row((*path, name), values[name]) for name in fields if name in values]

    def cell(self, pointer: str) -> tuple[Inline, str]:
        """A value with the star of a default, and the source of that default."""
        if not isinstance(value := self._tree.find(path_of(pointer)), InputValue):
            return rounding.NOTHING, ""
        return value.starred(), value.source or ""

    def sources(self, wanted: Callable[[Path], bool]) -> Iterator[Row]:
        """Remarks for a table, with the sources of the inputs that it holds."""
        for path in [path for path in self._sources if wanted(path) and self._tree.find(path)]:
            yield remark([f"{_SOURCE.of(self._language)} (", self._title(path), "): ", self._source(path)])

    def _source(self, path: Path) -> Inline:
        return lines(*map(typed, self._sources.pop(path))) if path in self._sources else ""

    def blocks(self, printed: Callable[[Path], bool] = lambda path: False) -> Iterator[Block]:
        yield from (*self.tables(printed), self.key())

    def key(self) -> Block:
        return note(_KEY.of(self._language))

    def tables(self, printed: Callable[[Path], bool]) -> Iterator[Block]:
        """All inputs but those that are `printed` elsewhere, and then the sources that have found no place."""
        language, rest = self._language, without(self._tree.root, (), printed)
        yield from self._tables(rest, ())
        if rows := [[self._concerned(path), self._source(path)] for path in list(self._sources)]:
            yield table("LL", [], rows, title=strong(_OTHER_SOURCES.of(language)))

    def part(self, name: str) -> Iterator[Block]:
        """One object or list of the request, with its sources."""
        if isinstance(node := self._tree.root.children.get(name), InputNode):
            yield from self._tables(node, (name,))

    def _tables(self, node: InputNode, path: Path) -> Iterator[Block]:
        for is_table, parts in groupby(self._parts(node, path), key=lambda part: isinstance(part, dict)):
            if is_table or self._apart:
                yield from (part if isinstance(part, dict) else value_table(part) for part in parts)
            else:
                yield value_table(row for part in parts if isinstance(part, list) for row in part)

    def _concerned(self, path: Path) -> Inline:
        if self._tree.find(path):
            return self._title(path) or _GENERAL.of(self._language)
        return [typed("/" + "/".join(path)), ": ", strong(_NO_SUCH_INPUT.of(self._language), "open")]

    def _parts(self, node: InputNode, path: Path, *, listed: bool = False) -> Iterator[list[Row] | Block]:
        """Rows of single values, and a table for each list whose items are alike enough."""
        values = {name: value for name, value in node.values().items() if name != "id" or not path}
        if (values or (node.own_id and not node.nodes())) and not listed:
            title = self._title(path) or _GENERAL.of(self._language)
            rows = [self._row((*path, name), value) for name, value in values.items()]
            yield [group(strong(title)), *rows, *self.sources(lambda own: bool(path) and own == path)]
        items = node.nodes()
        columns = list(dict.fromkeys(name for item in items.values() for name in item.values()))
        columns.sort(key=lambda name: name != "id")
        as_table = len(items) > 1 and all(map(str.isdigit, items)) and 0 < len(columns) <= _MOST_COLUMNS
        if as_table:
            yield self._table(items, columns, path)
        for name, child in items.items():
            yield from self._parts(child, (*path, name), listed=as_table)

    def _row(self, path: Path, value: InputValue) -> Row:
        language, name = self._language, path[-1]
        source = self._source(path)
        if value.source is not None:
            source = lines(muted(["* ", prose(value.source) if value.source else _DEFAULT.of(language)]), source)
        label, unit, sign = self.names.label(name, language), self.names.unit(name), self.names.symbols.get(name, "")
        if value.length > _LONG_VALUE and not sign:
            return [label, spanning([value.body, f" {unit}  ", source], 4)]
        return [label, symbol(sign), value.body, unit, source]

    def _table(self, items: dict[str, InputNode], columns: list[str], path: Path) -> Block:
        language = self._language
        sources: dict[str, None] = {}

        def cell(child: InputNode | InputValue | None) -> Inline:
            if not isinstance(child, InputValue):
                return rounding.NOTHING if child is None else muted(_SEE_BELOW.of(language))
            if child.source:
                sources[child.source] = None
            return child.starred()

        rows: list[Row] = [
            [str(int(index) + 1), *(cell(item.children.get(name)) for name in columns)] for index, item in items.items()
        ]
        rows += [remark(["* ", prose(source)]) for source in sources]
        rows += self.sources(lambda own: own[: len(path)] == path and len(own) <= len(path) + 2)
        head = [titled(self.names.label(name, language), self.names.unit(name)) for name in columns]
        widths = [0.3, *(1.7 if name in ("id", "name") else 1 for name in columns)]
        layout = "l" + "".join("L" if name in ("id", "name") else "R" for name in columns)
        return table(layout, ["", *head], rows, title=strong(self._title(path)), widths=widths)


def value_table(rows: Iterable[Row]) -> Block:
    """Name, symbol, value, unit and source."""
    return table("LLRLL", [], rows, widths=(57, 16, 29, 19, 49))
