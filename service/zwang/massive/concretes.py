"""The concretes that a request states once and names by their ids."""

from collections.abc import Mapping, Sequence
from typing import Any

from msgspec import Struct

from zwang.core.diagnosis import unknown_name
from zwang.core.errors import Fault, InputError, SchemaError, refuse
from zwang.core.language import Text
from zwang.core.worksheet import warning
from zwang.massive.geometry_faults import used_twice
from zwang.massive.schema.quantities import MassConcrete, NamedConcrete
from zwang.massive.statements import stated

UNUSED_CONCRETE = warning(
    "unused_concrete",
    "open",
    'No member has the concrete "{name}", so its values have no effect.',
    "Der Beton „{name}“ ist nirgends zugewiesen; seine Werte bleiben ohne Wirkung.",
)
_BOTH = Text("Give `concrete` or `concrete_id`, not both.", "Geben Sie `concrete` oder `concrete_id` an, nicht beides.")
_NEITHER = Text(
    "This field is required, unless `concrete_id` names one of `concretes`.",
    "Diese Angabe fehlt. Stattdessen kann `concrete_id` einen Beton aus `concretes` nennen.",
)
_NONE_LISTED = "The request lists no `concretes`."


class Concretes:
    """`unused` has the pointer of each that nothing has named so far."""

    def __init__(self, listed: Sequence[NamedConcrete]) -> None:
        self.pointers = {one.id: f"/concretes/{number}" for number, one in enumerate(listed)}
        if len(self.pointers) < len(listed):
            refuse(used_twice([(one.id, f"/concretes/{number}") for number, one in enumerate(listed)]))
        self.unused = dict(self.pointers)
        self._by_id = {
            one.id: MassConcrete(*(getattr(one, name) for name in MassConcrete.__struct_fields__)) for one in listed
        }

    def stated(self, holder: Struct, pointer: str, *, needs_one: bool = False) -> dict[str, Any]:
        """What the holder states. Beside a `concrete_id` stands the `concrete` that it names."""
        values = stated(holder)
        if (name := values.get("concrete_id")) is not None:
            if "concrete" in values:
                raise InputError(Fault.of(f"{pointer}/concrete_id", _BOTH))
            if name not in self._by_id:
                english = unknown_name(name, [*self._by_id]) if self._by_id else _NONE_LISTED
                raise InputError(Fault.of(f"{pointer}/concrete_id", Text(english, f"Es gibt keinen Beton „{name}“.")))
            values["concrete"] = self._by_id[name]
            self.unused.pop(name, None)
        elif needs_one and "concrete" not in values:
            raise SchemaError(Fault.of(f"{pointer}/concrete", _NEITHER))
        return values

    def pointer_of(self, values: Mapping[str, Any], holder: str) -> str:
        """Of the concrete among these values of one holder."""
        return self.pointers[values["concrete_id"]] if "concrete_id" in values else f"{holder}/concrete"
