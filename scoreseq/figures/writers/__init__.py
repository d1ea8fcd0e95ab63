"""A scene as SVG, PNG or TikZ."""
