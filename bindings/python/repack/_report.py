"""A judgement of a layout as it stands."""
from __future__ import annotations

from . import _api as api
from ._arrays import texts
from ._bases import ReportBase
from ._native import Handle
from ._values import Fault


class Report(ReportBase):
    """A judgement of a layout as it stands. It never changes."""

    def __init__(self, handle: Handle) -> None:
        """Reports come from `Instance.check`."""
        self._handle = handle

    def __repr__(self) -> str:
        return f"<repack.Report {'valid' if self.valid else self.fault}>"

    @property
    def faults(self) -> list[Fault]:
        """The faults, the worst first: at most 100,000."""
        messages = texts(self._handle, api.report_fault_count, api.report_fault_text)
        disks, keep_outs, amounts = api.report_faults(self._handle, len(messages))
        return [Fault((first, second) if second >= 0 else (first,), keep_out if keep_out >= 0 else None, amount,
                      message)
                for first, second, keep_out, amount,
                message in zip(disks[::2], disks[1::2], keep_outs, amounts, messages)]

    @property
    def warnings(self) -> list[str]:
        """The warnings that the check gave."""
        return texts(self._handle, api.report_warning_count, api.report_warning)
