"""Facts from the On-Line Encyclopedia of Integer Sequences (OEIS Foundation, CC BY-SA 4.0)."""

# A000571, A351822, A145855 and A001858, with the terms at n = 0 as the paper has them.
FIRST_TERMS = {
    "score": [1, 1, 1, 2, 4, 9, 22, 59, 167, 490, 1486, 4639, 14805, 48107, 158808, 531469],
    "strong": [0, 1, 0, 1, 1, 3, 7, 21, 61, 184, 573, 1835, 5969, 19715, 66054, 223971],
    "egz": [0, 1, 1, 4, 9, 26, 76, 246, 809, 2704, 9226, 32066, 112716, 400024, 1432614],
    "vectors": [1, 1, 2, 7, 38, 291, 2932, 36961, 561948, 10026505, 205608536, 4767440679],
}

# The last n and the SHA-256 of b000571.txt, b351822.txt and b145855.txt.
BFILES = {
    "score": (1675, "5176e8161f8f6e181bdd0bfc1e92e276706cb2053f1762136aaceed2ef56fd99"),
    "strong": (500, "c9de6ce38ad45a3913b1409d2c83d0734e4786c7d1f65ebfc9e1c26011917248"),
    "egz": (1669, "0b119e8c16a517a710f13c6e6295addaaeb5b58eeaa9c0183661ffc952d2df0c"),
}
