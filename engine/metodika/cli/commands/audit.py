"""`metodika audit`."""

from __future__ import annotations

from pathlib import Path

import click

from metodika.auditing.audit import audit_claims
from metodika.auditing.printing.audit import audit_lines
from metodika.auditing.printing.findings import is_faulty
from metodika.auditing.printing.group import group_lines, group_table
from metodika.auditing.printing.pieces import data_text
from metodika.calculation import open_method
from metodika.cli import options
from metodika.cli.console import write_data, write_lines
from metodika.errors import MetodikaError, Position
from metodika.files.job import Job, open_job
from metodika.language.method import Method
from metodika.reports.formats import format_of, write_audit_note


@click.command("audit")
@click.argument("target", metavar="JOB")
@click.argument("source", metavar="[SHEET", required=False)
@click.argument("output", metavar="[OUTPUT]]", required=False)
@click.option("--json", "as_json", is_flag=True, help="Print the audit as data.")
@click.option("--report", "report_file", metavar="FILE", help="Write the audit as a note: .docx, .pdf, .html or .md.")
@options.lang
@options.library
def command(
    target: str,
    source: str | None,
    output: str | None,
    as_json: bool,
    report_file: str | None,
    lang: str | None,
    library: tuple[str, ...],
) -> int:
    """Find the slips in a hand calculation.

    The job's `claimed` figures are marked ok, choice, carried or slip. With a SHEET (CSV or Excel), each of its rows
    is audited instead, JOB may be just a method, and OUTPUT gets the sheet back with the findings.
    """
    if report_file is not None:
        if source:
            raise MetodikaError("a note is written for one author, not for a sheet", hint="Leave out --report.")
        format_of(report_file)
    job = open_job(target, library)
    method = open_method(job.method, library)
    lang = lang or job.lang or "en"
    if source:
        return _group(method, job, source, output, as_json, lang)
    if not job.claimed:
        hint = "Name a job file with `claimed: {sigma: 124 MPa}`, or add a sheet with a row for each author."
        raise MetodikaError("there are no claimed figures to audit", Position(target), hint)
    document = audit_claims(method, job.given, job.claimed, lang, job.heading, job.want)
    if report_file:
        write_audit_note(document, report_file, lang)
    if as_json:
        write_data(data_text(document))
    else:
        write_lines(audit_lines(document, lang))
    return int(is_faulty(document))


def _group(method: Method, job: Job, source: str, output: str | None, as_json: bool, lang: str) -> int:
    from metodika.auditing.group import audit_group, open_group
    from metodika.sheets.reading import file_of
    from metodika.sheets.sheet import Dialect
    from metodika.sheets.writing import check_format, write_rows

    sheet = open_group(method, source)
    if output:
        check_format(Path(output))
        if Path(output).exists() and Path(output).samefile(file_of(source)[0]):
            raise MetodikaError("the findings would overwrite the sheet", Position(output), "Name another file.")
    document = audit_group(method, job, sheet, lang)
    if output:
        dialect = sheet.dialect or Dialect.of_language(lang)
        write_rows(Path(output), *group_table(document, method, lang), dialect, copied=len(sheet.headers))
    if as_json:
        write_data(data_text(document))
    else:
        write_lines(group_lines(document, lang))
    return int(any(not row["audit"] or is_faulty(row["audit"]) for row in document["rows"]))
