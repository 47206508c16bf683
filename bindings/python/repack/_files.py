"""What reading and writing share between instances, results, plans, orders and layers."""
from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, Optional, Union

from . import _api as api
from ._arrays import bytes_of
from ._enums import Format
from ._errors import Choice
from ._native import Handle, Path


class Source(NamedTuple):
    """A file by its path, or by its content."""
    path: Optional[Path] = None
    content: Union[str, bytes, None] = None

    def read(self, from_file: Callable[..., Handle], from_buffer: Callable[..., Handle], *settings: object) -> Handle:
        if self.content is None:
            return from_file(self.path, *settings)
        # The mark says that the text is UTF-8, whatever encoding it declares itself.
        content = self.content.lstrip("\ufeff").encode("utf-8-sig") if isinstance(self.content, str) else self.content
        data = bytes(memoryview(content))
        return from_buffer(data, len(data), *settings)


def with_choices(options: Handle, choices: Iterable[Choice]) -> Handle:
    for choice in choices:
        for option, value in choice.settings:
            api.read_options_apply_setting(options, option, value)
    return options


class Writable:
    """The ways to write an instance, a result or a plan."""

    def _to_file(self, path: Path, format: Format | str) -> None:
        raise NotImplementedError

    def _to_buffer(self, format: Format | str) -> Handle:
        raise NotImplementedError

    def write(self, path: Path, format: Format | str = Format.AUTO) -> None:
        """Writes a file, whole or not at all. By default its ending gives the format; ".html" is the job sheet."""
        self._to_file(path, format)

    def to_bytes(self, format: Format | str) -> bytes:
        """The content of such a file."""
        return bytes_of(self._to_buffer(format))

    def to_text(self, format: Format | str) -> str:
        """The text of such a file, without any byte-order mark."""
        return self.to_bytes(format).decode("utf-8-sig")

    def to_dict(self) -> dict[str, Any]:
        """The JSON form, parsed."""
        return dict(json.loads(self.to_bytes(Format.JSON)))
