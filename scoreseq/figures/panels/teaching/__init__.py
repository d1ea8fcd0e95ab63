"""Pictures that go with the text: formulas, plans, and the parts of a worksheet."""
