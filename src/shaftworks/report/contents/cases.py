"""The grid of cases, and the working of each case that governs a check."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from shaftworks.core.cases.table import tabulate_cases
from shaftworks.core.errors import excerpt
from shaftworks.core.progress import Progress
from shaftworks.core.results.result import CaseResult, Check
from shaftworks.core.results.steps import Step
from shaftworks.core.results.working import explain_steps
from shaftworks.core.text.wording import Text
from shaftworks.report.contents.conclusion import check_item, list_paragraphs
from shaftworks.report.contents.document import Block, Listing, Paragraph, Working
from shaftworks.report.contents.findings import Findings


def _changed_steps(findings: Findings, each: CaseResult, main: Sequence[Step]) -> list[Step]:
    """A step with the main point's value has been worked already."""
    calculation, inputs, result = findings.calculation, each.inputs, each.result
    assert inputs and result
    whole = calculation.solver.add_tables(inputs, result)
    return [
        step
        for step in explain_steps(calculation, inputs, whole)
        if not any(step.symbol == m.symbol and math.isclose(step.value, m.value, rel_tol=1e-9) for m in main)
    ]


def _work_case(
    findings: Findings, each: CaseResult, governed: Sequence[Check], main: Sequence[Step]
) -> Iterator[Block]:
    yield Paragraph(Text("Case “{name}”", name=excerpt(each.case.name)), "subheading")
    items = [check_item(replace(check, case=None)) for check in governed]
    yield from list_paragraphs(Text("This case governs the following requirements:"), items)
    if steps := _changed_steps(findings, each, main):
        yield Paragraph(Text("The steps whose values differ from those at the main point follow."))
        yield Working(steps)
    else:
        yield Paragraph(Text("Every step has the same value as at the main point."))


def case_blocks(findings: Findings, progress: Progress) -> list[Block]:
    calculation, result = findings.calculation, findings.result
    grid = tabulate_cases(calculation.outputs, findings.inputs, result, findings.presenter)
    lead = Text(
        "Every requirement is checked at the main point and in each case, on one and the same design. "
        "The other sections show the main point."
    )
    blocks: list[Block] = [Paragraph(lead), Listing(grid.table, bands=grid.bands, failed=grid.failed)]
    main = calculation.steps(findings.inputs, result)
    for each in result.cases:
        progress.check()
        if each.result and (governed := [check for check in result.checks if check.case == each.case.name]):
            blocks += _work_case(findings, each, governed, main)
    return blocks
