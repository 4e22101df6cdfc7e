"""Mistakes that a well-formed model can still hold. Nearly all are warnings."""

from .._diagnostics import Reporter
from .._model.document import Document
from .amendments import check_amendments
from .bypasses import check_bypasses
from .conditions import check_conditions
from .forms import check_forms
from .house_rules import check_house_rules
from .tags import check_tags, check_wire_values
from .values import check_values

__all__ = ["check_amendments", "check_bypasses", "check_house_rules", "run_checks"]


def run_checks(document: Document, reporter: Reporter) -> None:
    """Those of one file. An amendment's comparisons are left to `check_house_rules`."""
    check_wire_values(document, reporter)
    for strategy in document.strategies:
        check_values(strategy, reporter)
        check_tags(document, strategy, reporter)
        check_conditions(strategy, reporter, but_amended=True)
        check_forms(strategy, reporter)
