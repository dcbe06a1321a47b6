"""The Python that builds a drawing. Names and numbers are written as literals."""

from .drawing import Drawing


def python(drawing: Drawing) -> str:
    """Code that builds the section."""
    defaults = {
        "walls_carry_direct_stress": True,
        "thickness_correction": False,
        "nu": 0,
        "tol": 1e-4,
    }
    options = [
        f"{key}={value!r}" for key, value in drawing.options.items() if value != defaults.get(key)
    ]
    if drawing.kind == "thin":
        lines = ["from torsion_helpers import ThinSection, Wall", "", "nodes = {"]
        lines += [f"    {name!r}: {at!r}," for name, at in drawing.points.items()] + [
            "}",
            "walls = [",
        ]
        for wall in drawing.walls:
            usual = {"sweep": 0, "G": 1, "E": 1, "name": None}
            more = "".join(
                f", {k}={getattr(wall, k)!r}" for k, v in usual.items() if getattr(wall, k) != v
            )
            lines.append(f"    Wall({wall.start!r}, {wall.end!r}, {wall.t!r}{more}),")
        arguments = [
            "nodes",
            "walls",
            *[f"booms={drawing.booms!r}"] * bool(drawing.booms),
            *options,
        ]
        return "\n".join([*lines, "]", f"section = ThinSection({', '.join(arguments)})", ""])
    rings = []
    for loop in drawing.loops:
        points, sweeps = (
            [drawing.points[n] for n in loop.names],
            [loop.sweeps.get(n, 0) for n in loop.names],
        )
        aspect = f", aspect={loop.aspect!r}" * (loop.aspect != 1)
        rings.append(f"Outline({points!r}, {sweeps!r}{aspect})" if any(sweeps) else repr(points))
    arcs = any(ring.startswith("Outline") for ring in rings)
    lines = [
        f"from torsion_helpers import {'Outline, ' * arcs}SolidSection",
        "",
        f"outline = {rings[0] if rings else []}",
    ]
    if holes := rings[1:]:
        lines += ["holes = [", *(f"    {ring}," for ring in holes), "]"]
        options.insert(0, "holes=holes")
    return "\n".join([*lines, f"section = SolidSection({', '.join(['outline', *options])})", ""])
