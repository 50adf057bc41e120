"""From stations, offsets and levels to the coordinates of a model."""

from math import cos, radians, sin

from zwang.massive.detailing.schema import BarVector, RunOptions

_DIGITS = 6


class ModelFrame:
    """The position of the options lies at `station_mm`, and at the origin of offsets and levels."""

    def __init__(self, options: RunOptions, station_mm: float) -> None:
        self._origin, self._station = options, station_mm
        self._cos, self._sin = cos(radians(options.axis_deg)), sin(radians(options.axis_deg))

    def step(self, station: float, offset: float, level: float) -> BarVector:
        """Offsets run to the right of the axis."""
        x, y = station * self._cos + offset * self._sin, station * self._sin - offset * self._cos
        return BarVector(round(x / 1000, 12) + 0.0, round(y / 1000, 12) + 0.0, level / 1000)

    def point(self, station: float, offset: float, level: float) -> BarVector:
        origin, along = self._origin, station - self._station
        return BarVector(
            round(origin.x_m + (along * self._cos + offset * self._sin) / 1000, _DIGITS),
            round(origin.y_m + (along * self._sin - offset * self._cos) / 1000, _DIGITS),
            round(origin.z_m + level / 1000, _DIGITS),
        )
