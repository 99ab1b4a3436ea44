"""rockrules report and template"""

from itertools import product
from pathlib import Path

from rockrules.cli.console import tell
from rockrules.cli.options import Run
from rockrules.cli.sheet_io import load_sheet, protect, tell_failures, tell_reading
from rockrules.errors import RockrulesError
from rockrules.sheets.output import make_folder, whole_file, write_text
from rockrules.sheets.sheet import ROW


def _require_ending(output: Path, *endings: str) -> None:
    if output.suffix.lower() not in endings:
        raise RockrulesError(f"{output}: the name must end in {endings[0]}.")


def write_report(run: Run, path: str, output: Path, figures: Path | None) -> None:
    from rockrules.present.report import Report
    from rockrules.present.survey import Survey

    protect(run, output, path)
    _require_ending(output, ".html", ".htm")
    sheet = load_sheet(run, path)
    survey = Survey(run.setup, sheet)
    report = Report(survey)
    if figures:
        make_folder(figures)
    write_text(output, report.html(Path(sheet.name).name))
    tell_reading(sheet, survey.rater)
    tell(f"Wrote {output}.")
    if figures:
        for chart, form in product(report.charts, ("svg", "png")):
            with whole_file(figures / f"{chart.name}.{form}") as file:
                file.write(chart.saved(form))
    numbers = sheet.first.get_column(ROW).gather([entry.position for entry in survey.entries])
    tell_failures(sheet, survey.lang, numbers, survey.errors)


def write_blank_sheet(run: Run, output: Path) -> None:
    from rockrules.sheets.template import write_template

    _require_ending(output, ".xlsx")
    if output.exists():
        raise RockrulesError(f"{output} exists already, and may have been filled in. Choose another name.")
    setup = run.setup
    with whole_file(output) as file:
        write_template(file, setup.plan(setup.candidates), list(setup.candidates), run.options.lang)
    tell(f"Wrote {output}.")
