"""Lists of games: each row has two players, and says who won."""
