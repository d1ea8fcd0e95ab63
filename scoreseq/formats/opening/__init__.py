"""The bytes of a file become text or sheets, or the file is refused by the name of its format."""
