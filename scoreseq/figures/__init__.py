"""Pictures: panels make keyed scenes, and scenes become SVG or TikZ."""
