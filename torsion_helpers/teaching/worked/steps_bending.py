"""The steps that find the centroid and the second moments."""

from typing import Any

from ..._values import Value, tidy
from ...thin.midline import Field
from .sheet import Sheet, text
from .survey import Survey


def weighted_table(
    sheet: Sheet, survey: Survey, columns: list[tuple[str, Field, int]]
) -> list[Value]:
    """A table of ∫E f dA over each wall and boom, for f in length^power. Gives the sums."""
    names = [
        *survey.labels * survey.skin,
        *(f"Boom {text(survey.layout.names[n])}" for n in survey.booms),
    ]
    area = sum(parts(survey, survey.x * 0 + 1))
    shown, sums = [], []
    for symbol, field, power in columns:
        values = parts(survey, field)
        *values, total = survey.clean([*values, tidy(sum(values))], power, area)
        heading = rf"$\int {'' if survey.one_E else 'E'}{symbol}\,dA$"
        shown.append((heading, [*values, total], area_unit(survey, power)))
        sums.append(total)
    sheet.table(("Part", [*names, ""], ""), *shown, total=True)
    return sums


def parts(survey: Survey, field: Field) -> list[Value]:
    """∫E f dA over each wall that carries direct stress, and then over each boom."""
    walls = survey.integrals(survey.E * survey.line.t * field.along) if survey.skin else []
    at_nodes = survey.results(field.nodes)
    return [*walls, *(tidy(area * at_nodes[node]) for node, area in survey.booms.items())]


def area_unit(survey: Survey, power: int) -> str:
    """The unit of ∫E f dA, where f is in length^power."""
    if survey.one_E:
        return "L" + "²³⁴⁵⁶"[power]
    return "F" + "·L" * (power > 0) + ["", "", "²", "³", "⁴"][power]


def section_properties(sheet: Sheet, survey: Survey) -> dict[str, Any]:
    sheet.step(
        "the centroid",
        (
            r"Each wall counts as a line, with $dA = t\,ds$."
            if survey.skin
            else "Only the booms carry direct stress, so only they count."
        )
        + " The materials differ, so each part is weighted by its $E$." * (not survey.one_E),
    )
    columns = [("", survey.x * 0 + 1, 0), (" X_2", survey.x, 1), (" X_3", survey.y, 1)]
    area, first2, first3 = weighted_table(sheet, survey, columns)
    centroid = tidy(first2 / area), tidy(first3 / area)
    sheet.say(
        "Dividing by the first sum gives the centroid, "
        + sheet.formula("(X_2, X_3)", centroid, "L")
        + "."
    )

    E, bending = "" if survey.one_E else "E", survey.section._model.bending
    sheet.step(
        "the second moments",
        r"A bar over a coordinate means that it is measured from the centroid. The three sums are "
        rf"${E}I_{{22}}$, ${E}I_{{33}}$ and ${E}I_{{23}}$."
        + r" Terms in $t^3$ are left out, as the walls are thin."
        * survey.skin,
    )
    x, y = bending.x, bending.y
    columns = [
        (r"\bar X_3^2", y * y, 2),
        (r"\bar X_2^2", x * x, 2),
        (r"\bar X_2\bar X_3", x * y, 2),
    ]
    moments = weighted_table(sheet, survey, columns)
    return {
        "centroid": centroid,
        **{f"{E}I{k}": v for k, v in zip((22, 33, 23), moments, strict=True)},
    }
