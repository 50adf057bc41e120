"""The inputs of a search, with its candidate concretes in one table."""

from collections.abc import Iterator

from msgspec.structs import replace

from zwang.core.language import Language, Text
from zwang.massive.model import Material
from zwang.massive.studies.optimise.measures import candidate_materials
from zwang.massive.studies.optimise.schema.request import CandidateConcrete, OptimizeRequest
from zwang.massive.studies.optimise.schema.results import OptimizeResult
from zwang.report.design.chapters.inputs import input_chapter
from zwang.report.design.designed import Designed
from zwang.report.pdf.blocks import Block, Inline, Row, strong, table, titled, typed
from zwang.report.pdf.inputs import Inputs

_POINTER = "/vary/concretes"
_TITLE = Text("Concretes that may be used", "Zugelassene Betone")
_CLASS, _ALL = Text("Class", "Klasse"), Text("all", "alle")
_VALUES = ("adiabatic_rise_7d_k", "elastic_modulus_mpa", "tensile_strength_mpa", "thermal_expansion_per_k")


def search_inputs(request: OptimizeRequest, result: OptimizeResult, given: Designed, inputs: Inputs) -> Iterator[Block]:
    """`inputs` are those of the whole request, and `given` is its structure."""
    if request.vary.concretes:
        yield _candidates(request.vary.concretes, candidate_materials(request), inputs, given.language)
        defaults = [default for default in result.defaults if not default.pointer.startswith(_POINTER)]
        sources = (
            [one for one in request.project.sources if not one.pointer.startswith(_POINTER)] if request.project else []
        )
        rest = replace(request, vary=replace(request.vary, concretes=None))
        inputs = Inputs(rest, defaults, given.language, inputs.names, sources)
    yield from input_chapter(given, inputs)


def _candidates(
    candidates: list[CandidateConcrete], materials: list[Material], inputs: Inputs, language: Language
) -> Block:
    fields = []
    head: list[Inline] = [titled(inputs.names.symbols[name], inputs.names.unit(name)) for name in _VALUES]
    if any(candidate.mfz_strength_factor for candidate in candidates):
        fields.append("mfz_strength_factor")
        head.append(titled("k_FK"))
    rows: list[Row] = [
        [
            [material.strength_class, " ", typed(candidate.name or candidate.concrete_id or "", 16)],
            *(inputs.cell(f"{material.pointer}/{name}")[0] for name in _VALUES),
            *(inputs.cell(f"{_POINTER}/{number}/{field}")[0] for field in fields),
            typed(", ".join(candidate.use_for), 16) if candidate.use_for else _ALL.of(language),
        ]
        for number, (candidate, material) in enumerate(zip(candidates, materials, strict=True))
    ]
    rows += inputs.sources(lambda path: path[:2] == ("vary", "concretes"))
    head = [titled(_CLASS.of(language)), *head, titled(inputs.names.label("use_for", language))]
    layout, widths = f"L{'R' * (len(head) - 1)}", (2, *[1] * (len(head) - 2), 2)
    return table(layout, head, rows, title=strong(_TITLE.of(language)), widths=widths)
