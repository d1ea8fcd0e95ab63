"""The pictures that figures are made of, one kind to a module.

A function `…_panel` returns a `Panel`, which can stand beside others. A function `…_figure` returns
a whole `Figure`, for a picture that needs all the room.
"""
