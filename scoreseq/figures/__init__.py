"""The drawing code. It knows nothing of links or of HTML.

A panel (`panels/`) is one picture, such as the clock. `layout.py` arranges some panels for a
screen, which gives a scene (`scene.py`): a list of shapes. `writers/` turns a scene into SVG, PNG
or TikZ, in the colours of `theme.py`.
"""
