"""Write a scene as SVG, PNG or TikZ."""
