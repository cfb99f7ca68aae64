"""Pictures. Each is described once as a `Drawing`, which becomes a PNG, or an SVG where there is no matplotlib."""
