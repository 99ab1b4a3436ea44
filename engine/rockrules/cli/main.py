"""The commands and their options. Each imports what it needs only when it is run."""

import gc
import io
import os
import signal
import sys
from pathlib import Path
from typing import Annotated

import typer

from rockrules.cli.console import show, tell
from rockrules.cli.options import FOR_RULES, FOR_SHEETS, OutputOption, Run, SheetArgument, with_options
from rockrules.errors import RockrulesError
from rockrules.version import __version__

_SETTINGS = {"help_option_names": ["-h", "--help"]}
app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings=_SETTINGS,
)
rules_app = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="List, read, check, compare and write rulesets."
)


def _version(asked: bool) -> None:
    if asked:
        show(f"rockrules {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Rock mass classification from versioned rulesets.

    Exit status: 0 done; 1 some rows failed, or a check found differences; 2 nothing could be done.
    """


@app.command()
@with_options(*FOR_SHEETS, "bounds", "format")
def rate(
    run: Run,
    sheet: SheetArgument,
    output: OutputOption = None,
    record: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write a run record, for verify.")] = None,
) -> None:
    """Rate every row of a field sheet."""
    from rockrules.cli.rating import rate_sheet

    rate_sheet(run, sheet, output, record)


@app.command()
@with_options(*FOR_SHEETS)
def explain(
    run: Run,
    sheet: Annotated[
        str | None, typer.Argument(metavar="[SHEET]", help="Without one, give the inputs with --set.")
    ] = None,
    station: Annotated[str | None, typer.Option(metavar="ID", help="The station to explain.")] = None,
    row: Annotated[int | None, typer.Option(metavar="N", help="The row to explain, as the file numbers it.")] = None,
    wedge: Annotated[str | None, typer.Option(metavar="A+B", help="The wedge of two of the station's sets.")] = None,
) -> None:
    """Show how each number arose: input, row matched, ruleset, version and source."""
    from rockrules.cli.explaining import explain_rows

    explain_rows(run, sheet, station, row, wedge)


@app.command()
@with_options(*FOR_SHEETS[1:], "format")
def slope(
    run: Run,
    sheet: SheetArgument,
    output: OutputOption = None,
    every_case: Annotated[bool, typer.Option("--all", help="List every set and wedge.")] = False,
) -> None:
    """Rate every joint set and wedge of each face, and give the case that governs."""
    from rockrules.cli.slopes import rate_slopes

    rate_slopes(run, sheet, output, every_case)


@app.command()
@with_options(*FOR_SHEETS, "format")
def review(run: Run, sheet: SheetArgument, output: OutputOption = None) -> None:
    """Recompute a sheet's reported ratings, and find the editions that explain them."""
    from rockrules.cli.auditing import review_sheet

    review_sheet(run, sheet, output)


@app.command()
@with_options("rules")
def verify(
    run: Run,
    record: Annotated[Path, typer.Argument(metavar="RECORD", help="A file written by rate --record.")],
    sheet: Annotated[Path | None, typer.Option("--input", metavar="SHEET", help="The sheet, if it has moved.")] = None,
) -> None:
    """Replay a run record from its own rulesets, and say what differs."""
    from rockrules.cli.auditing import verify_record

    verify_record(run, record, sheet)


@app.command()
@with_options(*FOR_SHEETS, "format")
def fit(
    run: Run,
    sheet: SheetArgument,
    x: Annotated[str, typer.Option("--x", metavar="NAME", help="The result or column to predict from.")],
    y: Annotated[str, typer.Option("--y", metavar="NAME", help="The result or column to predict.")],
    as_given: Annotated[bool, typer.Option("--as-given", help="Take the sheet's own columns; rate nothing.")] = False,
    model: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="linear, logarithmic, exponential or quadratic. By default, the one that predicts best.",
        ),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="RULESET", help="Write the model as a ruleset.")
    ] = None,
) -> None:
    """Fit a local correlation between two results or columns."""
    from rockrules.cli.fitting import fit_sheet

    fit_sheet(run, sheet, x, y, as_given, model, output)


@app.command()
@with_options(*FOR_SHEETS, "bounds")
def report(
    run: Run,
    sheet: SheetArgument,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.html", help="The report.")],
    figures: Annotated[Path | None, typer.Option(metavar="DIR", help="Also save the charts as SVG and PNG.")] = None,
) -> None:
    """Write a self-contained HTML report, with charts, that prints on A4."""
    from rockrules.cli.publishing import write_report

    write_report(run, sheet, output, figures)


@app.command()
@with_options("system", *FOR_RULES)
def template(
    run: Run, output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.xlsx", help="The workbook.")]
) -> None:
    """Write a blank field sheet with units and drop-down lists."""
    from rockrules.cli.publishing import write_blank_sheet

    write_blank_sheet(run, output)


@app.command()
@with_options(*FOR_RULES, "format")
def fos(
    run: Run,
    section: Annotated[Path, typer.Argument(metavar="SECTION.yaml", help="The ground, layers, water and scenarios.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="A .html drawing, or .csv, .json or .xlsx.")
    ] = None,
) -> None:
    """Find a slope section's factor of safety and hazard class, by four methods."""
    from rockrules.cli.sections import analyse_section

    analyse_section(run, section, output)


@app.command()
@with_options(*FOR_RULES)
def serve(
    run: Run,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 picks a free one.")] = 8000,
    browser: Annotated[bool, typer.Option(help="Open the page, when run from a terminal.")] = True,
) -> None:
    """Open a local page for rating stations and sheets."""
    from rockrules.cli.serving import serve_page

    serve_page(run, host, port, browser)


app.add_typer(rules_app, name="rules")


@rules_app.command("list")
@with_options(*FOR_RULES, "format")
def rules_list(
    run: Run,
    family: Annotated[str | None, typer.Argument(metavar="[PREFIX]", help="Only the ids that start with this.")] = None,
) -> None:
    """List the editions of every system and table, and mark the defaults."""
    from rockrules.cli.rulesets import list_rulesets

    list_rulesets(run, family or "")


@rules_app.command("show")
@with_options(*FOR_RULES)
def rules_show(
    run: Run,
    reference: Annotated[
        str, typer.Argument(metavar="ID", help="ID, ID@VERSION, or a fingerprint from a rules column.")
    ],
    record: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="A run record to look for the fingerprint in.")
    ] = None,
    as_yaml: Annotated[bool, typer.Option("--yaml", help="Print the file itself.")] = False,
) -> None:
    """Show a ruleset's tables, or the rulesets that a fingerprint stands for."""
    from rockrules.cli.rulesets import show_ruleset

    show_ruleset(run, reference, record or [], as_yaml)


@rules_app.command("check")
@with_options("rules")
def rules_check(
    run: Run,
    paths: Annotated[list[Path] | None, typer.Argument(metavar="[PATH]...", help="By default, every ruleset.")] = None,
) -> None:
    """Check rulesets, and run their examples."""
    from rockrules.cli.rulesets import check_rulesets

    check_rulesets(run, paths or [])


@rules_app.command("diff")
@with_options(*FOR_SHEETS)
def rules_diff(
    run: Run,
    first: Annotated[str, typer.Argument(metavar="A")],
    second: Annotated[str, typer.Argument(metavar="B")],
    sheet: Annotated[
        str | None, typer.Option("--on", metavar="SHEET", help="Also list the stations that move.")
    ] = None,
) -> None:
    """List what differs between two editions."""
    from rockrules.cli.auditing import diff_rulesets

    diff_rulesets(run, first, second, sheet)


@rules_app.command("new")
@with_options("rules")
def rules_new(
    run: Run,
    id_: Annotated[str, typer.Argument(metavar="ID", help="The new ruleset's id, such as rmr/rqd/north-pit.")],
    extends: Annotated[str, typer.Option(metavar="BASE", help="The ruleset that it changes.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default ID.yaml, under your rules folder.")
    ] = None,
) -> None:
    """Start a regional ruleset."""
    from rockrules.cli.rulesets import new_ruleset

    new_ruleset(run, id_, extends, output)


@rules_app.command("docs")
@with_options(*FOR_RULES)
def rules_docs(
    run: Run,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder for the pages.")],
    ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="By default, every ruleset.")] = None,
) -> None:
    """Write the rulesets' tables as Markdown pages."""
    from rockrules.cli.rulesets import write_docs

    write_docs(run, output, ids or [])


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Like Ctrl-C, so that a half-written file is removed.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Start-up makes many objects and frees few, so frequent collections only slow it.
    gc.set_threshold(200_000)
    # Typer prepares every command that it knows, which takes as long as rating a small sheet.
    asked = [each for each in app.registered_commands if each.callback and [each.callback.__name__] == sys.argv[1:2]]
    if asked:
        app.registered_commands, app.registered_groups = asked, []
    try:
        app(prog_name="rockrules")
    except RockrulesError as error:
        tell(str(error))
        sys.exit(2)
    except OSError as error:
        if "Broken pipe" not in str(error):
            tell(f"{error.filename or 'The output'}: {error.strerror or error}.")
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(2)
    finally:
        # Spares the last collection, on the way out.
        gc.freeze()
