"""How many score sequences there are, exactly, and how many of their relatives.

Notation, as in the paper: S_n holds the score sequences of length n, T_n the strong ones, and
EGZ_n the multisets of n residues modulo n whose sum is C(n, 2). At a stake g only |EGZ_n|
changes its formula: the recursions stay as they are.

Start with `formulas` and `recursion`, which say what the paper says. `families` has the public
functions, and `series` does the work when n is large.
"""
