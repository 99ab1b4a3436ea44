"""rockrules fos"""

import sys
from pathlib import Path

import typer

from rockrules.analysis.section import read_section
from rockrules.analysis.stability import COLUMNS, HEADINGS, Stability
from rockrules.cli.console import progress, tell
from rockrules.cli.options import Run
from rockrules.cli.sheet_io import deliver, output_format, protect, rows_frame
from rockrules.errors import RockrulesError
from rockrules.language import Text
from rockrules.present.safety import row_titles, safety_columns, spread_lines
from rockrules.present.terminal import rules_line, with_remarks
from rockrules.sheets.output import FORMATS, write_text

_SEARCHING = Text("Searching for critical circles", "Buscando los círculos críticos")


def analyse_section(run: Run, path: Path, output: Path | None) -> None:
    drawing = output if output and output.suffix.lower() in (".html", ".htm") else None
    if drawing:
        protect(run, drawing, path)
    if output and not drawing and not run.format and output.suffix.lower() not in FORMATS:
        raise RockrulesError(f"{output}: the ending does not say what to write. Allowed: .html, {', '.join(FORMATS)}.")
    form = output_format(run, None if drawing else output, path)
    section, data = read_section(path, run.setup.library)
    stability, lang = Stability(run.setup, section, data), run.options.lang
    for notice in stability.notices:
        tell(notice)
    with progress(_SEARCHING(lang), section.circle is None) as bar:
        logged = section.circle is None and not sys.stderr.isatty()
        rows = stability.rows((lambda share: tell(f"{_SEARCHING(lang)}: {share:.0%}")) if logged else bar)

    def table(colour: bool) -> str:
        shown = with_remarks(safety_columns(stability, rows), row_titles(rows), rows, lang, colour)
        return "\n\n".join([shown, "\n".join(spread_lines(rows, lang)), rules_line(stability.rater.plan, lang)])

    if drawing:
        from rockrules.present.section_page import section_page

        write_text(drawing, section_page(stability, rows, path.name))
        tell(f"Wrote {drawing}.")
    deliver([rows_frame(rows, COLUMNS)], form, None if drawing else output, table, stability.rater.labelling(HEADINGS))
    for row in rows:
        if row["error"]:
            tell(f"{path}, {row['scenario']}, {row['method']}: {row['error']}")
    raise typer.Exit(int(any(row["error"] for row in rows)))
