"""Stories whose words stand in a text file, while Python supplies the values and the pictures.

`steps.py` turns the entries of such a file into steps, and `filling.py` fills in their sentences.
The other modules hold the worked examples that the tour and the views share.
"""
