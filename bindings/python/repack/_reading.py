"""What files hold besides instances: orders, and the layers of drawings."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Optional

from . import _api as api
from ._arrays import parts, texts
from ._bases import LayerBase, OrderBase
from ._enums import Format, LayerRole
from ._files import Source
from ._native import Handle, member
from ._values import Part, Place


@dataclass(frozen=True)
class Order(OrderBase):
    """An order, as it was read from a table.

    Of the keywords of `read`, the encoding, the decimal mark and the units apply. Give the sheet's unit as `units`:
    the diameters are converted to it, or taken to be in it.
    """
    parts: list[Part]
    units: str
    warnings: list[str]

    @classmethod
    def _read(cls, source: Source, format: Format | str, options: Handle) -> Order:
        order = source.read(api.order_read_file, api.order_read_buffer, options)
        names = texts(order, api.order_part_count, api.order_part_name)
        return cls(parts(names, *api.order_parts(order, len(names))), api.order_units(order),
                   texts(order, api.order_warning_count, api.order_warning))


@dataclass(frozen=True)
class Layer(LayerBase):
    """A layer of a drawing. Without a `role`, each of its shapes is judged by its form and place."""
    name: str
    hidden: bool
    role: Optional[LayerRole]
    shape_count: int
    place: Optional[Place]

    @classmethod
    def _read(cls, source: Source, format: Format | str, options: Handle) -> list[Layer]:
        layers = source.read(api.layers_read_file, api.layers_read_buffer, format, options)
        names = texts(layers, api.layers_count, api.layers_name)
        hidden, roles, shapes, places = api.layers_contents(layers, len(names))
        return [cls(name, bool(hidden[i]), member(LayerRole, roles[i]) if roles[i] >= 0 else None, shapes[i],
                    Place(*places[4 * i:4 * i + 4]) if shapes[i] else None) for i, name in enumerate(names)]
