"""Reading and writing files. docs/files.md describes the formats and how the readers work.

`reading` takes a file of results once through these folders:

    opening/     bytes become text, or the sheets of a workbook
    splitting/   text becomes rows of cells
    tables/      each kind of table proposes a role for every row and column, and reads the games
    notations/   formats with a grammar of their own, such as PGN and DOT, are parsed
    choosing/    the proposals are compared, and the user picks a part of the file
    results/     the games are checked, and become a tournament or a league

`contents` is what `reading` returns, and `proposals`, `vocabulary`, `phrases` and `limits` serve
all the folders. The remaining modules each write one format, or read one that needs no guessing.
"""
