"""Draws a chart of lines or dots as SVG."""
import math
from dataclasses import dataclass
from html import escape

from sheets import Point

WIDTH, HEIGHT = 720, 420
LEFT, RIGHT, TOP, BOTTOM = 70, 690, 70, 365
# These stay distinct with the common kinds of colour blindness.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000000"]


@dataclass(frozen=True)
class Axis:
    label: str
    ticks: dict[float, str]  # The least and the greatest are the axis's ends.
    logarithmic: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies. One beyond an end is drawn at that end."""
        low, high = min(self.ticks), max(self.ticks)
        value = min(max(value, low), high)
        return math.log(value / low, high / low) if self.logarithmic else (value - low) / (high - low)


def text(x: float, y: float, words: str, anchor: str = "middle", style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {style}>{escape(words)}</text>'


def chart(title: str, across: Axis, up: Axis, series: dict[str, list[Point]], joined: bool) -> str:
    def x_of(value: float) -> float:
        return LEFT + across.share(value) * (RIGHT - LEFT)

    def y_of(value: float) -> float:
        return BOTTOM + up.share(value) * (TOP - BOTTOM)

    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" '
             f'height="{HEIGHT}" font-family="sans-serif" font-size="13">',
             f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
             text(LEFT, 26, title, "start", 'font-size="15" font-weight="bold"'),
             text((LEFT + RIGHT) / 2, HEIGHT - 12, across.label),
             text(-(TOP + BOTTOM) / 2, 18, up.label, style='transform="rotate(-90)"')]
    for value, label in across.ticks.items():
        parts += [f'<path d="M{x_of(value):.1f} {TOP}V{BOTTOM}" stroke="#ddd"/>', text(x_of(value), BOTTOM + 20, label)]
    for value, label in up.ticks.items():
        parts += [f'<path d="M{LEFT} {y_of(value):.1f}H{RIGHT}" stroke="#ddd"/>',
                  text(LEFT - 8, y_of(value) + 4, label, "end")]
    legend = LEFT
    for index, (name, points) in enumerate(series.items()):
        colour = COLOURS[index % len(COLOURS)]
        parts += [f'<circle cx="{legend + 5}" cy="46" r="5" fill="{colour}"/>', text(legend + 15, 50, name, "start")]
        legend += 35 + 7 * len(name)
        if joined:
            corners = " ".join(f"{x_of(x):.1f},{y_of(y):.1f}" for x, y in points)
            parts.append(f'<polyline points="{corners}" fill="none" stroke="{colour}" stroke-width="2"/>')
        else:
            parts += [f'<circle cx="{x_of(x):.1f}" cy="{y_of(y):.1f}" r="3" fill="{colour}" fill-opacity="0.7"/>'
                      for x, y in points]
    return "\n".join([*parts, "</svg>\n"])
