"""rockrules fit"""

from pathlib import Path

from rockrules.analysis.correlation import Sample, ruleset_text, verdict
from rockrules.analysis.fitting import MODELS, best_of, fit_models
from rockrules.audit.record import file_hash
from rockrules.cli.console import tell
from rockrules.cli.options import Run
from rockrules.cli.sheet_io import deliver, rows_frame, tell_failures
from rockrules.errors import RockrulesError
from rockrules.language import Text
from rockrules.present.terminal import render, text_column, wrapped
from rockrules.rules.library import Library
from rockrules.rules.link import link_alone
from rockrules.rules.yamlfile import parse_yaml
from rockrules.sheets.files import open_path
from rockrules.sheets.output import make_folder, refuse_overwriting, write_text
from rockrules.sheets.sheet import ROW

_HEADINGS = {
    "model": Text("Model", "Modelo"),
    "equation": Text("Equation", "Ecuación"),
    "n": Text("n", "n"),
    "r": Text("R", "R"),
    "r2": Text("R²", "R²"),
    "rmse": Text("Error", "Error"),
    "loo_rmse": Text("Leave-one-out error", "Error de validación"),
}
_SOURCE = {
    True: Text(
        "{name} is rated with rules {rules}; --as-given takes the sheet's own column.",
        "{name} se valora con las reglas {rules}; --as-given toma la columna de la hoja.",
    ),
    False: Text("{name} is taken from the sheet.", "{name} se toma de la hoja."),
}
_LEFT_OUT = Text(
    "{count} rows are left out, in which a number is lacking or is a range.",
    "Se omiten {count} filas en que un número falta o es un rango.",
)
_CHOSEN = Text(
    "Chosen: {model}. On Cohen's scale its R is {strength}. The mean alone has a leave-one-out error of {error}.",
    "Elegido: {model}. En la escala de Cohen su R es: {strength}. La media sola da un error de validación de {error}.",
)
_WEAK = Text("This fit is weak: do not predict from it.", "Este ajuste es débil: no lo use para predecir.")
_NOT_FITTED = Text("Not possible on these points: {models}.", "No son posibles con estos puntos: {models}.")


def fit_sheet(
    run: Run, path: str, x_name: str, y_name: str, as_given: bool, model: str | None, output: Path | None
) -> None:
    if model not in (None, *MODELS):
        raise RockrulesError(f'--model "{model}" is not known. Allowed: {", ".join(MODELS)}.')
    if output:
        refuse_overwriting(output, [path])
        if output.suffix not in (".yaml", ".yml"):
            raise RockrulesError(f"{output}: -o writes a ruleset, so its name must end in .yaml.")
    setup, lang = run.setup, run.options.lang
    file, name = open_path(path)
    data = f"{Path(name).name}, SHA-256 {file_hash(file)}"
    sheet = setup.tidy(setup.read(file, name), () if as_given else None).loaded()
    sample = Sample(setup, sheet, as_given)
    x, y = sample.quantity(x_name), sample.quantity(y_name)
    for each in (x, y):
        tell(_SOURCE[bool(each.rules)](lang, name=each.node.name, rules=each.rules))
    pairs = list(zip(x.values, y.values, strict=True))
    points = [(a, b) for a, b in pairs if isinstance(a, float) and isinstance(b, float)]
    if len(points) < len(pairs):
        tell(_LEFT_OUT(lang, count=len(pairs) - len(points)))
    xs, ys = [a for a, _ in points], [b for _, b in points]
    fits = fit_models(xs, ys)
    if not (allowed := [fit for fit in fits if model in (None, fit.model)]):
        raise RockrulesError(
            f"No {model or 'least-squares'} fit can be made to these {len(points)} points. It takes at least 3 "
            "(4 for a quadratic) in which both quantities vary, and a logarithm takes numbers above 0."
        )
    chosen = best_of(allowed)
    verdicts = {fit.model: verdict(fit, setup.library, lang) for fit in fits}
    strength, reasons = verdicts[chosen.model]
    rows = [
        {"model": fit.model, "equation": f"{y.node.name} = {fit.formula(x.node.name)}"}
        | {key: getattr(fit, key) for key in list(_HEADINGS)[2:]}
        | dict(zip("abc", (*fit.coefficients, None), strict=False))
        | {"chosen": fit is chosen, "weak": bool(verdicts[fit.model][1])}
        for fit in fits
    ]
    said = [_CHOSEN(lang, model=chosen.model, strength=strength, error=f"{chosen.loo_rmse_of_mean:.3f}")]
    said += [_WEAK(lang), *(f"- {reason}" for reason in reasons)] if reasons else []
    if left := [each for each in MODELS if each not in verdicts]:
        said.append(_NOT_FITTED(lang, models=", ".join(left)))
    summary = "\n".join(map(wrapped, said))

    def table(colour: bool) -> str:
        columns = [
            text_column(
                text(lang),
                (f"{row[key]:.3f}" if isinstance(row[key], float) else str(row[key]) for row in rows),
                at > 1,
            )
            for at, (key, text) in enumerate(_HEADINGS.items())
        ]
        return f"{render(columns)}\n\n{summary}"

    form = run.format or run.default_format
    deliver([rows_frame(rows, rows[0])], form, None, table)
    if form != "table":
        tell(summary)
    if output:
        id_, text = ruleset_text(setup, chosen, x, y, xs, output.stem, data, bool(reasons))
        library = Library.load(path for path in setup.library.ids_by_path if path.resolve() != output.resolve())
        library.add(text, parse_yaml(text, str(output)))
        link_alone(library, id_)
        make_folder(output.parent)
        write_text(output, text)
        tell(f"Wrote {output}. Rate with: --rules {output.parent} --use {id_}")
    errors = [next((each for each in pair if isinstance(each, str) and each), None) for pair in pairs]
    tell_failures(sheet, lang, sheet.first.get_column(ROW), errors)
